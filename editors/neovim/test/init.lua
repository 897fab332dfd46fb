-- A user's whole configuration, as the manual gives it.
local here = vim.fs.dirname(vim.fs.abspath(debug.getinfo(1, 'S').source:sub(2)))
vim.opt.runtimepath:prepend(vim.fs.dirname(here))
vim.lsp.config('scantling', { cmd = { vim.env.SCANTLING_BINARY or 'scantling', 'lsp' } })

package.path = here .. '/?.lua;' .. package.path
