/** What the machine does not say otherwise. */
const OF_JAVA: Record<string, string> = {
  'file.encoding': 'UTF-8',
  'file.separator': '/',
  'java.class.path': '.',
  'java.class.version': '61.0',
  'java.io.tmpdir': '/tmp',
  'java.runtime.version': '17',
  'java.specification.version': '17',
  'java.vendor': 'jjlab',
  'java.version': '17',
  'java.vm.name': 'jjlab',
  'java.vm.specification.version': '17',
  'java.vm.vendor': 'jjlab',
  'java.vm.version': '17',
  'line.separator': '\n',
  'native.encoding': 'UTF-8',
  'os.arch': 'amd64',
  'os.name': 'Linux',
  'os.version': '',
  'path.separator': ':',
  'sun.jnu.encoding': 'UTF-8',
  'user.country': 'US',
  'user.dir': '/',
  'user.home': '/home/user',
  'user.language': 'en',
  'user.name': 'user',
};

/** Keys and values, by turns. */
export function systemProperties(ofMachine: Record<string, string>): string[] {
  return Object.entries({ ...OF_JAVA, ...ofMachine }).flat();
}
