package jjlab;

/** What a format's `%t` can take. */
@Reads
interface Dated {
  Moment jj_moment();
}
