// All that the calls leave out. Calls.java also hides identity hashes, and the messages that a JVM words itself.

/**
 * - `uncalled`: the member is not called.
 * - `unprinted`: only whether it throws is compared.
 * - `rounded`: its result is compared as a float.
 * - `unordered`: its result is printed sorted, and is not asked for its order.
 * - `small`: its whole-number arguments stay small.
 * - `finite`: the stream that it gives is cut short.
 */
export type Treatment = 'uncalled' | 'unprinted' | 'rounded' | 'unordered' | 'small' | 'finite';

export interface LeftOpen {
  signatures: RegExp;
  treatment: Treatment;
  reason: string;
}

export const LEFT_OPEN: LeftOpen[] = [
  {
    signatures: /^System\.exit|^PrintStream\.close/,
    treatment: 'uncalled',
    reason: 'it ends the run or its output',
  },
  {
    signatures:
      /^(File(Input|Output)Stream|FileReader|FileWriter|FileDescriptor|RandomAccessFile|Files|Console|URLConnection|\w*ClassLoader|\w*FileVisitor)\.|^File\.(?!new|get(Name|Parent|Path)|isAbsolute|isHidden|compareTo|equals|hashCode|toString|toPath|\w*[sS]eparator)|^(PrintStream|PrintWriter|Formatter)\.new\((String|File)|^Scanner\.new\((File|Path)|^Path\.to(Abs|Real|Uri)|^URL\.(open|equals|hashCode)|\.getResource|^System\.(in|set|console|getenv|getPropert|clearProperty)/,
    treatment: 'uncalled',
    reason: 'it uses files, the network or the process, which the recorded programs cover',
  },
  {
    signatures: /^StreamTokenizer\.(ttype|sval|nval)/,
    treatment: 'uncalled',
    reason: "it is a field of an object, which the object's text shows",
  },
  {
    signatures: /^Properties\.store|^Scanner\.(toString|match)/,
    treatment: 'uncalled',
    reason: "it shows the time, or the JDK's inner state",
  },
  {
    signatures:
      /^(Thread|Runtime|Executor\w*|\w*Future|FutureTask|CompletionStage|Condition)\b|^TimeUnit\.sleep|\.(wait|notify|notifyAll|await|acquire|take\w*(?<!While)|put(First|Last)|lock\w*|parallel\w*|unordered)\(|(Queue|Deque)\.put\(|,TimeUnit\)(?<!convert.*)/,
    treatment: 'uncalled',
    reason: 'it may wait, or start a thread',
  },
  {
    signatures:
      /^(Log\w+|\w*Handler|Filter|SimpleFormatter|java\.util\.logging\.Formatter)\.|\.[gs]etDefault\(|\.systemDefault\(/,
    treatment: 'uncalled',
    reason: 'it rests on the state of the whole program, which the recorded programs cover',
  },
  {
    signatures: /^Date\.new\(\)|Calendar\.(getInstance|new\((?!int))|\.(now|[gs]etCalendar|randomUUID)\(/,
    treatment: 'uncalled',
    reason: 'it reads the clock, or chance without a seed',
  },
  {
    signatures:
      /^(Field|Method|Constructor|Executable|AccessibleObject|Member|Package)\.|^Class\.(forName|newInstance|getModifiers|get\w*(Field|Method|Constructor|Classes|Package\(|Loader|Interfaces|Superclass))/,
    treatment: 'uncalled',
    reason: "it would reflect on the JDK's own classes, and the recorded programs cover a user's",
  },
  {
    signatures: /^AbstractSequentialList\./,
    treatment: 'uncalled',
    reason: 'our LinkedList does not extend it',
  },
  {
    signatures: /\.spliterator\(|\.trySplit\(/,
    treatment: 'uncalled',
    reason: 'each class splits and describes itself in its own way',
  },
  {
    signatures: /^Collectors\.toUnmodifiable(Set|Map)/,
    treatment: 'uncalled',
    reason: 'its order, which changes from one JVM to the next, would pass into other results',
  },
  {
    signatures: /^Random\.new\(\)|^ThreadLocalRandom\.|^Collections\.shuffle\(List\)/,
    treatment: 'uncalled',
    reason: 'its chance has no seed',
  },
  {
    signatures: /^(ArrayList|Vector|Stack)\.ensureCapacity/,
    treatment: 'uncalled',
    reason: 'whether it invalidates iterators depends on a hidden capacity',
  },
  {
    signatures: /\.(printStackTrace|getStackTrace)\(/,
    treatment: 'uncalled',
    reason: "the frames of the JDK's own code differ",
  },
  {
    signatures: /^(Strict)?Math\.random|^System\.(currentTimeMillis|nanoTime|identityHashCode)|\.getClass\(/,
    treatment: 'unprinted',
    reason: 'clocks, chance, identity hashes, and the names of hidden classes',
  },
  {
    signatures:
      /^Random\.nextGaussian|^(Strict)?Math\.(a?(sin|cos|tan)[h2]?|exp|expm1|log|log10|log1p|pow|cbrt|hypot)\(/,
    treatment: 'rounded',
    reason: 'Java leaves the last bit open',
  },
  {
    signatures: /^(Set|Map)\.(of|ofEntries|copyOf)\(|^(Identity|Weak)HashMap\.(new|clone)/,
    treatment: 'unordered',
    reason: 'the order changes from one JVM to the next',
  },
  {
    signatures:
      /^(BitSet|BigDecimal|MathContext|DecimalFormat|NumberFormat|ChoiceFormat)\.(?!(new|valueOf)\((int|long)\)(?<!(Set|Context)\..*)|format)|^BigInteger\.(pow|shift|\w+Bit)|\.(repeat|indent|newInstance|newKeySet|setLength|setSize|ensureCapacity|nCopies|copyOf|copyOfRange|range|rangeClosed)\(|^(\w+(List|Map|Set|table|Queue|Deque|Builder|Buffer|Reader|Writer)|Vector)\.new|^BufferedReader\.mark|Writer\.write\(String,/,
    treatment: 'small',
    reason: 'a huge size runs out of memory or time',
  },
  {
    signatures: /(putStream|^Properties)\.new|Buffer\.allocate|(Reader|Stream)\.mark/,
    treatment: 'small',
    reason: 'a huge buffer runs out of memory',
  },
  {
    signatures: /Stream\.(iterate|generate)\(/,
    treatment: 'finite',
    reason: 'the stream has no end',
  },
];

/** Java leaves open what an entry holds once one of these has been called on its map. */
export const REMOVING = /^(remove|retain|poll|clear|compute|merge)/;

/** The methods that tell nothing of a collection's order. */
export const ORDERLESS =
  /^(size|isEmpty|contains\w*|get|getOrDefault|add|addAll|put|putIfAbsent|remove|removeAll|retainAll|replace|compute\w*|merge|clear|equals|keySet|values|entrySet)$/;

export const treatmentsOf = (signature: string): Treatment[] =>
  LEFT_OPEN.filter(({ signatures }) => signatures.test(signature)).map(({ treatment }) => treatment);
