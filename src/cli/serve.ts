import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { InputError } from '../base/InputError';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4747;
const SITE_FOLDER = fileURLToPath(new URL('../app', import.meta.url));

async function listen(port: number): Promise<number> {
  // `dev` looks at the disk on each request, since a rebuild can replace any file at any moment.
  const send = sirv(SITE_FOLDER, { etag: true, gzip: true, dev: true });
  const server = createServer((request, response) => {
    const failRequest = (): unknown =>
      response.headersSent ? response.destroy() : response.writeHead(404).end();
    response.on('pipe', (file) => file.on('error', failRequest));
    try {
      send(request, response);
    } catch {
      failRequest();
    }
  }).listen(port, HOST);
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

async function listenOnGivenPort(portText: string): Promise<number> {
  if (!/^\d+$/.test(portText) || Number(portText) > 65535) {
    throw new InputError('--port', `The port must be a whole number from 0 to 65535, not "${portText}".`);
  }
  return listen(Number(portText)).catch(({ code }: NodeJS.ErrnoException) => {
    const state = code === 'EADDRINUSE' ? 'in use' : 'not available';
    throw new InputError('--port', `Port ${portText} is ${state}.`);
  });
}

/** Serves the built app. With no port given, it uses the default port, or any free port if that is busy. */
export async function serve(portText: string | undefined, openBrowser: boolean): Promise<void> {
  const port = await (portText === undefined
    ? listen(DEFAULT_PORT).catch(() => listen(0))
    : listenOnGivenPort(portText));
  const address = `http://${HOST}:${port}/`;
  console.log(`Heliosync is at ${address}`);
  if (!openBrowser) return;
  const reportNoBrowser = (): void =>
    console.error('No browser could be started. Open the address above yourself.');
  await open(address).then((opener) => opener.on('error', reportNoBrowser), reportNoBrowser);
}
