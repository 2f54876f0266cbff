package java.nio.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One walk down a tree of files. */
final class TreeWalk {
  private final FileVisitor<? super Path> visitor;
  private final boolean followsLinks;
  /** The real paths of the folders on the way, where links could lead back to one. */
  private final List<Path> above = new ArrayList<>();

  TreeWalk(FileVisitor<? super Path> visitor, boolean followsLinks) {
    this.visitor = visitor;
    this.followsLinks = followsLinks;
  }

  FileVisitResult visit(Path path, int depthLeft) {
    if (depthLeft < 0) throw new IllegalArgumentException("'maxDepth' is negative");
    Facts facts;
    List<Path> children = null;
    try {
      facts = new Facts(path, followsLinks && Files.exists(path));
      if (facts.isDirectory() && depthLeft > 0) children = Files.childrenOf(path);
      if (children != null && followsLinks && above.contains(path.toRealPath())) throw new FileSystemLoopException(path.toString());
    } catch (IOException failure) {
      return Objects.requireNonNull(visitor.visitFileFailed(path, failure));
    }
    if (children == null) return Objects.requireNonNull(visitor.visitFile(path, facts));
    FileVisitResult result = Objects.requireNonNull(visitor.preVisitDirectory(path, facts));
    if (result != FileVisitResult.CONTINUE) return result;
    above.add(followsLinks ? path.toRealPath() : path);
    for (Path child : children) {
      result = visit(child, depthLeft - 1);
      if (result == FileVisitResult.TERMINATE) return result;
      if (result == FileVisitResult.SKIP_SIBLINGS) break;
    }
    above.remove(above.size() - 1);
    result = Objects.requireNonNull(visitor.postVisitDirectory(path, null));
    return result == FileVisitResult.TERMINATE ? result : FileVisitResult.CONTINUE;
  }
}
