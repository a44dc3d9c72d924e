-- Drives the server from Neovim's own client, and prints what that is given. See ProcessTest.
local patience = 50000

local function say(...)
  io.stdout:write(...)
  io.stdout:write('\n')
end

local function await_diagnostic(code)
  local found
  vim.wait(patience, function()
    found = vim.tbl_filter(function(each) return each.code == code end, vim.diagnostic.get(0))[1]
    return found ~= nil
  end)
  return assert(found, 'no diagnostic ' .. code)
end

local function run()
  local client = vim.lsp.start_client({
    cmd = vim.fn.json_decode(vim.env.SERVER),
    root_dir = vim.fn.getcwd(),
    handlers = { ['window/showMessage'] = function(_, params) say('message: ', params.message) end },
  })
  vim.bo.filetype = 'clingo'
  vim.lsp.buf_attach_client(0, client)
  local function request(method, params)
    return assert(vim.lsp.buf_request_sync(0, method, params, patience))[client].result
  end
  local uri = vim.uri_from_bufnr(0)

  local loop = await_diagnostic('odd-loop')
  say('diagnostic: ', loop.code, ' on line ', loop.lnum + 1)
  local position = { line = 1, character = 5 }
  say('hover: ', request('textDocument/hover', { textDocument = { uri = uri }, position = position }).contents.value)
  local ground = { command = 'groundwork.ground', arguments = { { uri = uri } } }
  say('grounding: ', request('workspace/executeCommand', ground).status)
  vim.api.nvim_buf_set_lines(0, 2, 3, true, { 'p(X).' })
  say('after an edit: ', await_diagnostic('unsafe-variable').code)
end

local ok, failure = pcall(run)
if not ok then say(tostring(failure)) end
vim.cmd(ok and 'qall!' or 'cquit')
