// Opens a folder in code-server, with the packaged extension, in a headless browser.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const { chromium } = require('playwright-core');

const TIMEOUT = 60_000;
const EXTENSION = path.resolve(__dirname, '../../../vscode/chip8.vsix');
const SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

async function addressOf(server) {
  for await (const line of readline.createInterface(server.stdout)) {
    const address = line.match(/listening on (http:\/\/127\.0\.0\.1:\d+)/);
    if (address) {
      server.stdout.resume();
      return address[1];
    }
  }
  throw new Error('code-server ended before it listened');
}

/** Takes the project's texts by their paths, and gives the page. All is removed when the test ends. */
async function openWorkbench(t, files) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'chip8-vscode-')));
  const project = path.join(scratch, 'project');
  Object.entries(files).forEach(([name, text]) => write(path.join(project, name), text));
  write(path.join(scratch, 'user/User/settings.json'), JSON.stringify(SETTINGS));
  write(path.join(scratch, 'user/Machine/settings.json'), JSON.stringify({ 'chip8.path': process.env.CHIP8_JAR }));

  // Without VSCODE_CLI the extension host loses PATH.
  const homes = { CHIP8_HOME: scratch, XDG_CONFIG_HOME: scratch, XDG_DATA_HOME: scratch };
  const env = { ...process.env, ...homes, VSCODE_CLI: '1', EXTENSIONS_GALLERY: '{}' };
  const folders = ['--user-data-dir', path.join(scratch, 'user'), '--extensions-dir', path.join(scratch, 'extensions')];
  execFileSync('code-server', [...folders, '--install-extension', EXTENSION], { env });
  const disabled = ['telemetry', 'update-check', 'workspace-trust', 'proxy'].map((name) => `--disable-${name}`);
  const server = spawn('code-server', [...folders, ...disabled, '--bind-addr', '127.0.0.1:0', '--auth', 'none'], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  let browser;
  t.after(async () => {
    await browser?.close();
    // The whole group, which holds the extension host and chip8 too.
    process.kill(-server.pid, 'SIGKILL');
    await ended;
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  });

  browser = await chromium.launch({
    executablePath: process.env.CHIP8_BROWSER,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  page.setDefaultTimeout(TIMEOUT);
  await page.goto(`${await addressOf(server)}/?folder=${encodeURIComponent(project)}`);
  return page;
}

module.exports = { openWorkbench };
