import type { Context } from '../lower/context';
import type { JsMember } from '../lower/js';
import type { JavaClass } from '../model/java-class';
import type { Routine } from '../tree/tree';

/** Members that join Java's classes to the runtime. Their Java is in `routine`, and they are made once that is analysed. */
export interface Glue {
  owner: JavaClass;
  routine: Routine;
  make(context: Context): JsMember[];
}
