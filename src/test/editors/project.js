const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const jar = path.resolve(__dirname, '../../../target/chip8.jar');

/** A copy of game.8o, and an environment that keeps chip8 and Neovim away from the user's own files. */
function scratchProject(t) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'chip8 editors ')));
  t.after(() => fs.rmSync(folder, { recursive: true, force: true }));
  const program = path.join(folder, 'game.8o');
  fs.copyFileSync(path.join(__dirname, 'game.8o'), program);
  const env = { ...process.env, CHIP8_HOME: folder, XDG_CACHE_HOME: folder, XDG_STATE_HOME: folder };
  return { program, env };
}

module.exports = { jar, scratchProject };
