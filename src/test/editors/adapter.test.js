const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { test } = require('node:test');
const { DebugClient } = require('@vscode/debugadapter-testsupport');
const { jar, scratchProject } = require('./project');

const LIMIT = { timeout: 120_000 };
const LINE_IN_REWARD = 5;

/** Starts the adapter, and plays game.8o up to a breakpoint in its subroutine. */
async function stopInReward(t) {
  const { program, env } = scratchProject(t);
  // DebugClient.start() can pass only one argument.
  const adapter = spawn('java', ['-jar', jar, 'dap'], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  t.after(() => adapter.kill());
  const client = new DebugClient('java', jar, 'chip8');
  client.defaultTimeout = 30_000;
  client.connect(adapter.stdout, adapter.stdin);
  await client.hitBreakpoint({ program, headless: true }, { path: program, line: LINE_IN_REWARD });
  const threadId = (await client.threadsRequest()).body.threads[0].id;
  return { adapter, client, threadId };
}

async function stack(client, threadId) {
  return (await client.stackTraceRequest({ threadId })).body.stackFrames;
}

async function evaluate(client, expression) {
  return (await client.evaluateRequest({ expression, context: 'watch' })).body.result;
}

test('a breakpoint shows the stack and the registers, and the game steps both ways', LIMIT, async (t) => {
  const { adapter, client, threadId } = await stopInReward(t);

  const frames = await stack(client, threadId);
  assert.deepEqual(frames.map((frame) => frame.line), [LINE_IN_REWARD, 10]);
  assert.match(frames[0].name, /^reward/);
  assert.match(frames[1].name, /^main/);

  const [{ variablesReference }] = (await client.scopesRequest({ frameId: frames[0].id })).body.scopes;
  const { variables } = (await client.variablesRequest({ variablesReference })).body;
  assert.equal(variables.find((variable) => variable.name === 'score').value, '0x1A (26)');

  await Promise.all([client.assertStoppedLocation('step', { line: 6 }), client.nextRequest({ threadId })]);
  assert.equal(await evaluate(client, 'score'), '0x1F (31)');
  await Promise.all([client.waitForEvent('stopped'), client.stepBackRequest({ threadId })]);
  assert.equal((await stack(client, threadId))[0].line, LINE_IN_REWARD);
  assert.equal(await evaluate(client, 'score'), '0x1A (26)');

  await client.setVariableRequest({ variablesReference, name: 'score', value: '40' });
  assert.equal(await evaluate(client, 'score + POINTS'), '0x2D (45)');

  const [[status]] = await Promise.all([once(adapter, 'exit'), client.disconnectRequest()]);
  assert.equal(status, 0);
});

test('the adapter goes on after mistakes, and ends when its input does', LIMIT, async (t) => {
  const { adapter, client } = await stopInReward(t);

  adapter.stdin.write('Content-Length: 5\r\n\r\n{oops');
  await assert.rejects(client.customRequest('dance'), /dance/);
  await assert.rejects(evaluate(client, 'nothing'), /nothing/);
  assert.equal(await evaluate(client, 'score'), '0x1A (26)');

  adapter.stdin.end();
  const [status] = await once(adapter, 'exit');
  assert.equal(status, 0);
});
