import * as js from '../lower/js';
import type { Js } from '../lower/js';
import type { JsModule } from '../lower/module';
import type { Program } from './program';

/** The `jj_host` of a shipped parser. Each part of the machine has one class in the JDK, and ships if that is reached. */
export function shippedHostOf({ context, reach }: Program, module: JsModule): Js {
  const reaches = (name: string): boolean => reach.classes.has(module.input.table.jdk(name));
  const parts: Js[] = [];
  if (reaches('jjlab.StandardInput')) parts.push(module.support('nodeInput'));
  if (reaches('jjlab.Surroundings')) parts.push(module.support('nodeSurroundings'));
  if (reaches('jjlab.Disk')) parts.push(js.object([['files', module.support('nodeFiles')]]));
  if (reaches('jjlab.Resources')) {
    const all = js.call(
      js.member(js.id('JSON'), 'parse'),
      js.literal(JSON.stringify(context.host.resources ?? {})),
    );
    parts.push(js.object([['resource', module.support('resourcesIn', all)]]));
  }
  return module.support('consoleHost', ...parts);
}
