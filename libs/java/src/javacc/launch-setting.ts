import type { EmbeddingContext } from '@jjlab/compiler';
import type { JavaClass } from '../model/java-class';
import type { Method } from '../model/members';
import { methodsNamed } from '../model/overriding';
import { isString, VOID } from '../model/types';

/** Whether the project's own code makes the parser, by `main` or `entry`. For a shipped parser its host does. */
export function isProgram({ typed, host }: EmbeddingContext): boolean {
  return !typed && (host.main ?? host.entry) !== undefined;
}

/** The `static void main(String[])` that the class has or inherits. */
export function mainOf(type: JavaClass): Method | undefined {
  return methodsNamed(type, 'main').find(({ isStatic, resultType, parameterTypes: [first, second] }) => {
    return isStatic && resultType === VOID && !second && first?.kind === 'array' && isString(first.element);
  });
}
