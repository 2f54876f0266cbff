package oracle;

import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import javax.tools.*;

/**
 * Looks up the public members of jjlab's JDK in Java's own. The question is the folder of the sources, and
 * src/jdk-calls/catalogue.ts describes the answer.
 */
public class Signatures {
  /** One of our classes. Its members are the names of their parameters, by keys such as `add(int,Object)`. */
  private record Ours(String name, boolean isPublic, List<String> supertypes, Map<String, List<String>> members) {}

  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private final JavacTask real = (JavacTask) JAVAC.getTask(null, null, null, null, null, null);
  private final Elements elements = real.getElements();
  private final Types types = real.getTypes();
  private final Map<String, Ours> byName = new TreeMap<>();
  private final Set<String> strays = new TreeSet<>();

  public static void main(String[] args) throws IOException {
    var questions = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = questions.readLine()) != null; ) {
      Oracle.ANSWERS.println(Oracle.json(new Signatures().answer(Path.of(Oracle.decode(line)))));
    }
  }

  private Map<String, Object> answer(Path folder) throws IOException {
    var paths = Files.walk(folder).filter(Files::isRegularFile).toList();
    var sources = JAVAC.getStandardFileManager(null, null, null).getJavaFileObjectsFromPaths(paths);
    for (var unit : ((JavacTask) JAVAC.getTask(null, null, problem -> {}, null, null, sources)).parse()) {
      for (Tree type : unit.getTypeDecls()) read((ClassTree) type, unit.getPackageName().toString(), false);
    }
    var classes = new ArrayList<Object>();
    for (Ours ours : byName.values()) {
      if (!ours.isPublic) continue;
      TypeElement type = elements.getTypeElement(ours.name);
      if (type == null) strays.add(ours.name);
      else classes.add(describe(ours, type));
    }
    return Map.of("classes", classes, "strays", List.copyOf(strays));
  }

  private void read(ClassTree type, String outer, boolean isInInterface) {
    boolean isInterface = type.getKind() == Tree.Kind.INTERFACE;
    var supertypes = Stream.concat(Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream());
    var ours = new Ours(outer + "." + type.getSimpleName(), isInInterface || isPublic(type.getModifiers()),
        supertypes.map(it -> it.toString().replaceAll("<.*>", "")).toList(), new HashMap<>());
    byName.put(ours.name, ours);
    if (!isInterface) ours.members.put("<init>()", null);
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree inner && (isInterface || isPublic(inner.getModifiers()))) {
        read(inner, ours.name, isInterface);
      } else if (member instanceof VariableTree field && isPublic(field.getModifiers())) {
        ours.members.put(field.getName().toString(), List.of());
      } else if (member instanceof MethodTree method) {
        // String's constructors are static methods.
        String name = method.getName().toString().replaceFirst("^create$", "<init>");
        if (name.equals("<init>")) ours.members.remove("<init>()", null);
        if (!isInterface && !isPublic(method.getModifiers()) || name.equals("toJSON")) continue;
        ours.members.put(key(name, method.getParameters().stream().map(VariableTree::getType)),
            method.getParameters().stream().map(it -> it.getName().toString()).toList());
      }
    }
  }

  private Map<String, Object> describe(Ours ours, TypeElement type) {
    Map<String, List<String>> carried = membersOf(ours);
    var unmatched = new HashSet<>(carried.keySet());
    var members = new TreeMap<String, Object>();
    for (Element member : elements.getAllMembers(type)) {
      if (!member.getModifiers().contains(Modifier.PUBLIC) || member instanceof TypeElement) continue;
      TypeMirror seen = types.asMemberOf((DeclaredType) type.asType(), member);
      List<? extends TypeMirror> parameters = seen instanceof ExecutableType it ? it.getParameterTypes() : List.of();
      String name = member.getSimpleName().toString();
      String key = member.getKind().isField() ? name : key(name, parameters.stream());
      unmatched.remove(key);
      // One method of ours may take a char as an int.
      String ourKey = carried.containsKey(key) ? key : key.replace("(char", "(int");
      boolean isConstructor = member.getKind() == ElementKind.CONSTRUCTOR;
      if (!carried.containsKey(ourKey) || isConstructor && type.getModifiers().contains(Modifier.ABSTRACT)) continue;
      List<String> names = carried.get(ourKey);
      members.put(key, Map.of(
          "name", name,
          "kind", isConstructor ? "constructor" : member.getKind().isField() ? "field" : isStatic(member) ? "static" : "method",
          "declaredIn", member.getEnclosingElement().toString(),
          "isAbstract", member.getModifiers().contains(Modifier.ABSTRACT),
          "throwsChecked", member instanceof ExecutableElement it && !it.getThrownTypes().isEmpty(),
          "result", describe(isConstructor ? type.asType() : seen instanceof ExecutableType it ? it.getReturnType() : seen, type),
          "parameters", IntStream.range(0, parameters.size()).mapToObj(i -> Map.of(
              "name", names.get(i),
              "type", describe(parameters.get(i), type),
              "erased", types.erasure(parameters.get(i)).toString().replace("...", "[]"))).toList()));
    }
    for (String key : unmatched) {
      if (ours.members.get(key) != null) strays.add(ours.name + "." + key);
    }
    return Map.of(
        "name", ours.name,
        "isFinal", type.getModifiers().contains(Modifier.FINAL),
        "isFunction", type.getAnnotation(FunctionalInterface.class) != null,
        "supertypes", supertypesOf(type.asType()).distinct().toList(),
        "members", List.copyOf(members.values()));
  }

  private Map<String, Object> describe(TypeMirror type, TypeElement owner) {
    String name = types.erasure(type).toString();
    List<? extends TypeMirror> args = List.of();
    if (type instanceof WildcardType wild) {
      TypeMirror bound = wild.getExtendsBound() != null ? wild.getExtendsBound() : wild.getSuperBound();
      if (bound != null) return describe(bound, owner);
      name = "*";
    } else if (type instanceof TypeVariable variable) {
      int index = owner.getTypeParameters().indexOf(variable.asElement());
      if (index >= 0) name = "$" + index;
      else if (name.matches("java.lang.(Object|Comparable|Enum)")) name = "*";
    } else if (type instanceof ArrayType array) {
      name = "[]";
      args = List.of(array.getComponentType());
    } else if (type instanceof DeclaredType declared) {
      args = declared.getTypeArguments();
    }
    return Map.of("name", name, "args", args.stream().map(it -> describe(it, owner)).toList());
  }

  private Map<String, List<String>> membersOf(Ours ours) {
    var members = new HashMap<>(byName.get("java.lang.Object").members);
    for (String supertype : ours.supertypes) {
      // Of two classes with one simple name, the one in the same package is meant.
      Ours near = byName.get(ours.name.replaceAll("\\.[A-Z].*", ".") + supertype);
      Stream.concat(Stream.ofNullable(near), byName.values().stream().filter(it -> ("." + it.name).endsWith("." + supertype)))
          .findFirst().ifPresent(it -> members.putAll(membersOf(it)));
    }
    members.keySet().removeIf(key -> key.startsWith("<init>"));
    members.putAll(ours.members);
    return members;
  }

  private Stream<String> supertypesOf(TypeMirror type) {
    var above = types.directSupertypes(type).stream().flatMap(this::supertypesOf);
    return Stream.concat(Stream.of(types.erasure(type).toString()), above);
  }

  private static boolean isPublic(ModifiersTree modifiers) { return modifiers.getFlags().contains(Modifier.PUBLIC); }

  private static boolean isStatic(Element member) { return member.getModifiers().contains(Modifier.STATIC); }

  private static String key(String name, Stream<?> types) {
    return types.map(Signatures::simple).collect(Collectors.joining(",", name + "(", ")"));
  }

  /** Without its package and type arguments. A type variable, which is one letter, counts as Object. */
  private static String simple(Object type) {
    return type.toString().replace("...", "[]").replaceAll("<.*>|\\w+\\.", "").replaceAll("\\b[A-Z]\\b", "Object");
  }
}
