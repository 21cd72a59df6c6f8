const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { test } = require('node:test');
const { jar, scratchProject } = require('./project');

test('Neovim gets diagnostics, a definition, hovers and a rename', (t) => {
  const { program, env } = scratchProject(t);
  const nvim = spawnSync('nvim', ['--headless', '--clean', '-n', program, '-c', 'luafile neovim.lua', '-c', 'cquit'], {
    cwd: __dirname,
    env: { ...env, CHIP8_JAR: jar },
    encoding: 'utf8',
    timeout: 120_000,
  });
  assert.ifError(nvim.error);
  assert.equal(nvim.status, 0, nvim.stderr);
});
