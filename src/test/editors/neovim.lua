-- Edits game.8o through Neovim's own client. Neovim exits with 0 only if the last line is reached.
local TIMEOUT = 30000
local buffer = vim.api.nvim_get_current_buf()
local exit_code

local function expect(actual, expected)
  assert(vim.deep_equal(actual, expected), 'expected ' .. vim.inspect(expected) .. ', got ' .. vim.inspect(actual))
end

local function await(what, condition)
  assert(vim.wait(TIMEOUT, condition, 20), 'timed out waiting for ' .. what)
end

local function line(number)
  return vim.fn.getline(number)
end

local id = vim.lsp.start_client({
  name = 'chip8',
  cmd = { 'java', '-jar', vim.env.CHIP8_JAR, 'lsp' },
  root_dir = vim.fn.expand('%:p:h'),
  on_exit = function(code) exit_code = code end,
})
vim.lsp.buf_attach_client(buffer, id)
local client = vim.lsp.get_client_by_id(id)
await('the server to start', function() return client.initialized end)

-- Puts the cursor on a word, so that Neovim itself works out the position that it sends.
local function ask(method, number, word, more)
  vim.api.nvim_win_set_cursor(0, { number, line(number):find(word, 1, true) - 1 })
  local params = vim.tbl_extend('error', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local answer = assert(vim.lsp.buf_request_sync(buffer, method, params, TIMEOUT))[id]
  return assert(answer.result, method .. ' gave ' .. vim.inspect(answer))
end

local function errors()
  return vim.diagnostic.get(buffer, { severity = vim.diagnostic.severity.ERROR })
end

local function expect_hover(number, word, text)
  local shown = ask('textDocument/hover', number, word).contents.value
  assert(shown:find(text, 1, true), 'no ' .. text .. ' in ' .. shown)
end

-- An unsaved mistake is marked, in the right column after a tab and a character beyond the BMP.
vim.fn.setline(11, '\t: 👾 i := bell')
await('an error', function() return #errors() > 0 end)
local mistake = errors()[1]
expect({ mistake.lnum + 1, line(11):sub(mistake.col + 1, mistake.end_col) }, { 11, 'bell' })
vim.fn.setline(11, '\t: 👾 i := ball')
await('the error to go', function() return #errors() == 0 end)

local definition = ask('textDocument/definition', 10, 'reward')
definition = definition[1] or definition
expect(vim.uri_to_fname(definition.uri), vim.api.nvim_buf_get_name(buffer))
expect(definition.range.start, { line = 3, character = 2 })

expect_hover(5, 'POINTS', '5')
expect_hover(12, 'sprite', 'DXYN')
expect_hover(11, 'ball', '█')

vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', 11, 'ball', { newName = 'puck' }), 'utf-16')
expect({ line(11), line(15) }, { '\t: 👾 i := puck', ': puck 0xF0 0x90' })

vim.lsp.stop_client(id)
await('the server to end', function() return exit_code ~= nil end)
expect(exit_code, 0)
vim.cmd('qall!')
