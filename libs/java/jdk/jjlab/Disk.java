package jjlab;

/** The machine's files. A native gives its result or a fault, which `faultOf` tells apart. */
final class Disk {
  static final int READ = 1, WRITE = 2, CREATE = 4, NEW = 8, TRUNCATE = 16, APPEND = 32;

  /** The code of POSIX, such as ENOENT. Null if all went well. */
  static String faultOf(Object result) { return codeOf(result); }
  static boolean worked(Object result) { return codeOf(result) == null; }
  static String folder() { return askForFolder(); }
  static void removeAtExit(String path) { removeLater(path); }
  static boolean hasDrives() { return !folder().startsWith("/"); }

  /** `file`, `folder`, `link` or `other`, and the empty string if there is nothing. */
  static String kindOf(String path, boolean followsLink) {
    Object facts = factsOf(path, followsLink);
    return worked(facts) ? kindIn(facts) : "";
  }

  /** The operating system's words. */
  static String reasonFor(String fault) {
    switch (fault) {
      case "ENOENT": return "No such file or directory";
      case "EISDIR": return "Is a directory";
      case "ENOTDIR": return "Not a directory";
      case "EACCES": return "Permission denied";
      case "EPERM": return "Operation not permitted";
      case "EEXIST": return "File exists";
      case "ENOTEMPTY": return "Directory not empty";
      case "ENOSPC": return "No space left on device";
      case "EROFS": return "Read-only file system";
      case "ENAMETOOLONG": return "File name too long";
      case "ELOOP": return "Too many levels of symbolic links";
      case "EMFILE": return "Too many open files";
      case "EINVAL": return "Invalid argument";
      case "EBADF": return "Bad file descriptor";
      case "EPIPE": return "Broken pipe";
      case "ENXIO": return "No such device or address";
      case "EXDEV": return "Invalid cross-device link";
      default: return fault;
    }
  }

  @Js("jj_host.machine.files.removeAtExit($1)") private static native void removeLater(String path);
  @Js("$1?.jj_fault ?? null") private static native String codeOf(Object result);
  @Js("jj_host.machine.files.folder") private static native String askForFolder();
  @Js("$.onFiles(() => jj_host.machine.files.factsOf($1, $2))") static native Object factsOf(String path, boolean followsLink);
  @Js("$1.kind") static native String kindIn(Object facts);
  @Js("BigInt($1.size)") static native long sizeIn(Object facts);
  @Js("BigInt($1.modified)") static native long timeIn(Object facts);
  @Js("$.onFiles(() => jj_host.machine.files.access($1, $2))") static native Object access(String path, int use);
  @Js("$.onFiles(() => jj_host.machine.files.realPath($1))") static native Object realPath(String path);
  @Js("$.onFiles(() => jj_host.machine.files.list($1))") static native Object list(String path);
  @Js("$1") static native String[] namesIn(Object list);
  @Js("$.onFiles(() => jj_host.machine.files.makeFolder($1))") static native Object makeFolder(String path);
  @Js("$.onFiles(() => jj_host.machine.files.remove($1))") static native Object remove(String path);
  @Js("$.onFiles(() => jj_host.machine.files.rename($1, $2))") static native Object rename(String from, String to);
  @Js("$.onFiles(() => jj_host.machine.files.setModified($1, $2))") static native Object setModified(String path, double time);

  @Js("$.onFiles(() => jj_host.machine.files.open($1, { reads: ($2 & 1) > 0, writes: ($2 & 2) > 0, creates: ($2 & 4) > 0, isNew: ($2 & 8) > 0, truncates: ($2 & 16) > 0, appends: ($2 & 32) > 0 }))")
  static native Object open(String path, int mode);
}
