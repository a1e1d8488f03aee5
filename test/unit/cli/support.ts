import { run } from '../../../src/cli/run';

/** Runs the command line in this process, with `environment` in place of a pipe on one core. */
export async function patchqIn(environment, line, ...more) {
  let [out, err] = ['', ''];
  const status = await run([...line.split(' ').filter(Boolean), ...more], {
    version: '1.2.3',
    out: (text) => (out += text),
    err: (text) => (err += text),
    cores: 1,
    ...environment,
  });
  return { status, out, err };
}

export const patchq = (line, ...more) => patchqIn({}, line, ...more);
export const json = async (line, ...more) => JSON.parse((await patchq(line, ...more, '--json')).out);
