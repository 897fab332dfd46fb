local M = {}

--- A line without its comment, and with its strings emptied.
---@param number integer
---@return string
local function code(number)
  return vim.trim((vim.fn.getline(number):gsub('"[^"]*"', '""'):gsub('#.*', '')))
end

---@param number integer
---@return integer # 0 if no line above holds code
local function code_line_above(number)
  repeat
    number = number - 1
  until number <= 0 or code(number) ~= ''
  return math.max(number, 0)
end

---@param number integer
---@return boolean
local function continues(number)
  local text = code(number)
  return vim.endswith(text, ',') or vim.endswith(text, '->')
end

---@param number integer
---@return integer columns
function M.of_line(number)
  local above = code_line_above(number)
  if above == 0 then
    return 0
  end
  local statement_start = above
  while continues(code_line_above(statement_start)) do
    statement_start = code_line_above(statement_start)
  end
  local steps = (continues(above) or vim.endswith(code(above), '{')) and 1 or 0
  if vim.startswith(code(number), '}') then
    steps = steps - 1
  end
  return math.max(vim.fn.indent(statement_start) + steps * vim.fn.shiftwidth(), 0)
end

return M
