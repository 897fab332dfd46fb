vim.filetype.add({ extension = { ship = 'ship' } })
