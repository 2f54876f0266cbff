package jjlab;

import java.util.Locale;

/** What a format's `%t` can take. A program carries this code only if it makes such an object. */
@Reads
interface Dated {
  Moment jj_moment();
  default String jj_convert(char part, Locale locale) { return jj_moment().converted(part, locale); }
}
