package jjlab;

import java.util.IllegalFormatConversionException;
import java.util.Locale;

/** What a format's `%t` can take. A program carries this code only if it makes such an object. */
@Reads
interface Dated {
  Moment jj_moment();

  default String jj_convert(char part, Locale locale) {
    Moment at = jj_moment();
    boolean fits = "HIklMSLNpRTr".indexOf(part) >= 0 ? at.hasTime : "zZsQc".indexOf(part) >= 0 ? at.zone != null && at.hasDate : at.hasDate;
    if (!fits) throw new IllegalFormatConversionException(part, getClass());
    return at.converted(part, locale);
  }
}
