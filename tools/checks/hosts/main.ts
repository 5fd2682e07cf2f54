// npm run check -- hosts [HOST...]
// Installs the released runtime and Czech in an app, and loads them in each host with no configuration.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { launchChromium } from '../../support/chromium.js';
import { install, releasedTarballs } from '../../support/installs.js';
import { run } from '../../support/run.js';
import { announce, ROOT, runScript, toolPath } from '../../support/script.js';

const TOOLS = [
  'vite@7.3.8',
  'webpack@5.114.1',
  'jest@30.5.2',
  'jest-environment-jsdom@30.5.2',
  'workerd@1.20261211.1',
];
const LEMMA = 'člověk';

const toolIn = (app: string, name: string): string => path.join(app, 'node_modules/.bin', name);

/** Opens the page that a Vite command serves on this machine, and waits for the lemma in its title. */
async function checkServed(app: string, ...args: string[]): Promise<void> {
  const server = spawn(toolIn(app, 'vite'), [...args, '--host', '127.0.0.1'], {
    cwd: app,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const browser = await launchChromium();
  try {
    const address = new Promise<string>((resolve) => {
      server.stdout.on('data', (chunk) => {
        const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(String(chunk)))?.[0];
        if (url) resolve(url);
      });
    });
    const url = await Promise.race([address, once(server, 'exit')]);
    assert(typeof url === 'string', 'Vite did not start.');
    const page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    const failure = new Promise((_, reject) => page.on('pageerror', reject));
    await Promise.race([page.goto(url).then(() => page.waitForFunction('document.title')), failure]);
    assert.equal(await page.title(), LEMMA);
  } finally {
    await browser.close();
    server.kill();
  }
}

const HOSTS: Record<string, (app: string) => Promise<void> | void> = {
  'vite-dev': (app) => checkServed(app, 'dev'),

  /** This leaves the page with two copies of the runtime. */
  async 'vite-excluded'(app) {
    writeFileSync(
      path.join(app, 'excluded.mjs'),
      "export default { optimizeDeps: { exclude: ['@lemmata/cs'] } };",
    );
    await checkServed(app, 'dev', '--config', 'excluded.mjs', '--force');
  },

  async 'vite-build'(app) {
    run([toolIn(app, 'vite'), 'build'], { cwd: app });
    await checkServed(app, 'preview');
  },

  async webpack(app) {
    for (const mode of ['production', 'development']) {
      const config = {
        mode,
        entry: './page.js',
        output: { path: path.join(app, mode), filename: 'page.js' },
      };
      const script = `require('webpack')(${JSON.stringify(config)}, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      })`;
      run([process.execPath, '-e', script], { cwd: app });
      writeFileSync(
        path.join(app, mode, 'index.html'),
        '<meta charset="utf-8"><script src="page.js"></script>',
      );
      await checkServed(app, 'preview', '--outDir', mode);
    }
  },

  jest(app) {
    for (const environment of ['node', 'jsdom'])
      run([toolIn(app, 'jest'), '--env', environment, '--testMatch', '**/*.spec.cjs'], { cwd: app });
  },

  typescript(app) {
    run([toolPath('tsc'), '--strict', '--target', 'es2022', '--module', 'node16', 'program.mts'], {
      cwd: app,
    });
    for (const flags of [[], ['--no-experimental-require-module']])
      assert.equal(run([process.execPath, ...flags, 'program.mjs'], { cwd: app }), `${LEMMA} ${LEMMA}\n`);
  },

  /** Bundled with the conditions that Wrangler sets. */
  workerd(app) {
    const options = [
      '--bundle',
      '--format=esm',
      '--conditions=workerd,worker,browser',
      '--outfile=worker.bundle.js',
    ];
    run([toolPath('esbuild'), 'worker.js', ...options], { cwd: app });
    const { status, stdout, stderr } = spawnSync(toolIn(app, 'workerd'), ['test', 'worker.capnp'], {
      cwd: app,
      encoding: 'utf8',
    });
    assert(status === 0 && (stdout + stderr).includes(LEMMA), stdout + stderr);
  },
};

await runScript(async (folder) => {
  const tarballs = releasedTarballs();
  announce('Installing the hosts');
  const app = install(path.join(folder, 'app'), [tarballs.get('runtime')!, tarballs.get('cs')!, ...TOOLS]);
  cpSync(path.join(ROOT, 'tools/checks/hosts/fixtures'), app, { recursive: true });
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HOSTS)) {
    if (!Object.hasOwn(HOSTS, name)) throw new Error(`The hosts are: ${Object.keys(HOSTS).join(', ')}`);
    announce(name);
    await HOSTS[name](app);
  }
});
