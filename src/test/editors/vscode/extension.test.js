// An author mends a game of two files and debugs it. Each step builds on those before it.
const assert = require('node:assert/strict');
const path = require('node:path');
const test = require('node:test');
const { openWorkbench } = require('./workbench');

const PROJECT = {
  'game.8o': `:alias cup v1
:alias cup-x v2
:const SPEED 3
: main
  cup := 7
  cup-x := 42
  loop slide again
:include "moves.8o"
`,
  'moves.8o': `: slide
  cup-x += SPEDE
  return
`,
  'game.options.json': '{ "tickrate": 0 }',
  '.vscode/launch.json': JSON.stringify({
    configurations: [{ type: 'chip8', request: 'launch', name: 'Debug', program: '${file}', headless: true }],
  }),
};

test('the packaged extension', { timeout: 600_000 }, async (t) => {
  const page = await openWorkbench(t, PROJECT);
  const editor = page.locator('.editor-instance');
  const word = (text) => editor.locator('.view-line span span', { hasText: text }).first();
  const open = (name) => page.locator('.explorer-folders-view .monaco-list-row', { hasText: name }).dblclick();

  /** The editor shows a hover only for a pointer that moves, and only once its provider is there. */
  async function hoverOver(text, selector, x) {
    const hover = page.locator(`${selector}:visible`, { hasText: /\S/ }).first();
    for (let tries = 0; tries < 10; tries++) {
      await page.mouse.move(700, 400);
      await hover.waitFor({ state: 'hidden' });
      const box = await word(text).boundingBox();
      await page.mouse.move(box.x + box.width * x, box.y + box.height / 2, { steps: 3 });
      if (await hover.filter({ hasNotText: 'Loading' }).waitFor({ timeout: 5000 }).then(() => true, () => false)) {
        return hover.innerText();
      }
    }
    throw new Error(`no hover over ${text}`);
  }

  let failed = false;
  const step = (name, body) =>
    t.test(name, { skip: failed }, () =>
      body().catch(async (problem) => {
        failed = true;
        await page.screenshot({ path: path.resolve(__dirname, '../../../../target/vscode-failure.png') });
        throw problem;
      }),
    );

  await step('marks a mistake in an included file', async () => {
    await open('moves.8o');
    await editor.locator('.squiggly-error').waitFor();
    assert.match(await hoverOver('SPEDE', '.monaco-hover', 0.7), /did you mean 'SPEED'/);
  });

  await step('mends it with the quick fix', async () => {
    await word('SPEDE').click();
    await editor.locator('.lightBulbWidget, .codicon-gutter-lightbulb').first().waitFor();
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget', { hasText: "Change to 'SPEED'" }).waitFor();
    await page.keyboard.press('Enter');
    await word('SPEED').waitFor();
    await editor.locator('.squiggly-error').waitFor({ state: 'detached' });
    await page.keyboard.press('Control+s');
    await page.locator('.tab.dirty').waitFor({ state: 'detached' });
  });

  await step('explains a name from another file', async () => {
    assert.match(await hoverOver('SPEED', '.monaco-hover', 0.7), /constant\sSPEED\s=\s3/);
  });

  await step('checks the options file against its schema', async () => {
    await open('game.options.json');
    await editor.locator('.squiggly-warning').waitFor();
    await word(/^0$/).dblclick();
    await page.keyboard.insertText('20');
    await editor.locator('.squiggly-warning').waitFor({ state: 'detached' });
    await page.keyboard.press('Control+s');
    await page.locator('.tab.dirty').waitFor({ state: 'detached' });
  });

  await step('runs the project from the included file, to a breakpoint', async () => {
    await open('moves.8o');
    await word('SPEED').click();
    await page.keyboard.press('F9');
    await editor.locator('.codicon-debug-breakpoint').waitFor();
    await page.keyboard.press('F5');
    await editor.locator('.debug-top-stack-frame-line').waitFor();
    const frame = await page.locator('.debug-call-stack .stack-frame').first().innerText();
    assert.match(frame, /slide\s+moves\.8o\s+2:1/);
  });

  await step('shows the value of a name with a hyphen, not that of its first part', async () => {
    assert.match(await hoverOver('cup-x', '.debug-hover-widget', 0.4), /0x2A \(42\)/);
  });
});
