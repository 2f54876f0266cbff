import java.text.*;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Dates that are written and read back, which random texts seldom are, and the changes of the clocks. */
public class Dates {
  static final String[] PATTERNS = {
    "yyyy-MM-dd", "d/M/yy", "yyyyMMddHHmmss", "EEE, d MMM yyyy HH:mm:ss Z", "EEEE MMMM d y G", "h:mm a", "hh:mm", "kk:mm:ss.SSS",
    "yyyy-DDD", "MM-dd", "yyyy-MM-dd'T'HH:mm:ssXXX", "yyyyMMddHHmmssSSS", "yyyy-MM-dd HH z", "''yy 'o''clock'"
  };
  static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  public static void main(String[] args) {
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    roundTrips();
    faults();
    clocks();
    TimeZone.setDefault(null);
  }

  static void say(Callable<Object> call) {
    try {
      System.out.println(call.call());
    } catch (Exception thrown) {
      // The fields that a parse has left over come in the order of their identities.
      System.out.println(thrown.toString().replaceAll("\\{.*, .*\\}", "some fields"));
    }
  }

  static void roundTrips() {
    ZonedDateTime zoned = ZonedDateTime.of(2024, 2, 29, 15, 7, 9, 120_000_000, ZoneOffset.ofHours(-5));
    for (String pattern : PATTERNS) {
      SimpleDateFormat legacy = new SimpleDateFormat(pattern);
      legacy.set2DigitYearStart(new Date(0));
      say(() -> legacy.format(Date.from(zoned.toInstant())) + " " + legacy.parse(legacy.format(Date.from(zoned.toInstant()))));
      DateTimeFormatter modern = DateTimeFormatter.ofPattern(pattern);
      say(() -> zoned.format(modern));
      say(() -> LocalDate.parse(zoned.format(modern), modern).toString().length());
    }
    for (DateTimeFormatter iso : List.of(DateTimeFormatter.ISO_DATE, DateTimeFormatter.ISO_TIME, DateTimeFormatter.ISO_DATE_TIME,
        DateTimeFormatter.BASIC_ISO_DATE, DateTimeFormatter.ISO_ORDINAL_DATE, DateTimeFormatter.RFC_1123_DATE_TIME)) {
      String text = iso.format(zoned.withZoneSameInstant(BERLIN));
      say(() -> text + " " + iso.parse(text).toString().replaceAll(".*ISO", ""));
    }
    for (FormatStyle style : FormatStyle.values()) {
      say(() -> DateTimeFormatter.ofLocalizedDateTime(style).format(zoned.withZoneSameInstant(ZoneId.of("America/Chicago"))));
      say(() -> DateFormat.getDateTimeInstance(style.ordinal(), style.ordinal(), Locale.UK).format(new Date(1_600_000_000_000L)));
    }
    say(() -> zoned.format(DateTimeFormatter.ofPattern("YYYY-ww-e W QQQQ O OOOO ZZZZ xx A n ppd [VV]")));
    say(() -> String.format("%tc|%<tD|%<tr|%tF|%tR|%tQ", zoned, zoned.toLocalDate(), zoned.toLocalTime(), zoned.toInstant()));
    say(() -> String.format("%tT", 86_399_000L));
    say(() -> String.format("%tT", zoned.toLocalDate()));
  }

  static void faults() {
    for (String text : "2024-13-45 2023-02-29 2024-04-31 2024-1-1 24-01-01 2024-01-01x +12024-01-01 -0001-01-01 x".split(" ")) say(() -> LocalDate.parse(text));
    for (String text : "31/04/2024 32/04/2024 01/00/2024 1/4/2024".split(" ")) {
      say(() -> LocalDate.parse(text, DateTimeFormatter.ofPattern("dd/MM/yyyy")));
      say(() -> LocalDate.parse(text, DateTimeFormatter.ofPattern("dd/MM/uuuu").withResolverStyle(ResolverStyle.STRICT)));
      say(() -> LocalDate.parse(text, DateTimeFormatter.ofPattern("dd/MM/uuuu").withResolverStyle(ResolverStyle.LENIENT)));
      SimpleDateFormat strict = new SimpleDateFormat("dd/MM/yyyy");
      say(() -> strict.parse(text));
      strict.setLenient(false);
      say(() -> strict.parse(text));
    }
    say(() -> LocalDate.parse("Mon 2024-02-29", DateTimeFormatter.ofPattern("EEE yyyy-MM-dd")));
    say(() -> LocalDateTime.parse("2024-02-29 24:00", DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")));
    say(() -> LocalDateTime.parse("2024-02-29", DateTimeFormatter.ISO_DATE));
    say(() -> Instant.parse("2024-02-29T10:15Z"));
    say(() -> DateTimeFormatter.ofPattern("yyyy-MM-ddTHH"));
    say(() -> DateTimeFormatter.ofPattern("yyyy").format(Instant.EPOCH));
    say(() -> LocalDate.parse("3 MARCH 1999", new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern("d MMMM yyyy").toFormatter()));
    for (String text : List.of("2024-2-3 4:5:6.70", "2024-02-03", "2024-13-03 01:02:03", "2024-02-03 1:x:3")) say(() -> java.sql.Timestamp.valueOf(text));
    say(() -> new SimpleDateFormat("EEE MMM dd HH:mm:ss zzz yyyy").parse("Tue Jul 04 12:08:56 PDT 2023"));
  }

  static void clocks() {
    ZonedDateTime spring = LocalDateTime.of(2021, 3, 28, 2, 30).atZone(BERLIN);
    ZonedDateTime autumn = LocalDateTime.of(2021, 10, 31, 2, 30).atZone(BERLIN);
    say(() -> List.of(spring, spring.minusDays(1), spring.minusHours(24), autumn, autumn.plusHours(1), autumn.plusHours(1).withMinute(5)));
    say(() -> List.of(Duration.between(spring, autumn), ChronoUnit.DAYS.between(spring, autumn), spring.toLocalDate().until(autumn.toLocalDate())));
    TimeZone.setDefault(TimeZone.getTimeZone(BERLIN));
    Calendar calendar = new GregorianCalendar(2021, Calendar.MARCH, 27, 2, 30);
    for (int field : new int[] {Calendar.DATE, Calendar.MONTH, Calendar.HOUR, Calendar.YEAR}) {
      calendar.add(field, 7);
      say(() -> calendar.getTime() + " " + calendar.get(Calendar.DST_OFFSET) + " " + calendar.get(Calendar.WEEK_OF_YEAR));
    }
    say(() -> new GregorianCalendar(2021, Calendar.OCTOBER, 31, 2, 30).getTime());
    TimeZone.setDefault(TimeZone.getTimeZone("GMT"));
    say(() -> List.of(new Date(-12_219_292_800_001L), new Date(Long.MAX_VALUE), java.sql.Date.valueOf("0001-01-01").getTime(), Instant.MAX, LocalDate.MIN));
  }
}
