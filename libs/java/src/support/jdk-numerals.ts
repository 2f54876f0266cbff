/**
 * The numerals that are no digits, with the values of `Character.getNumericValue`. A run is its distance from the last,
 * its first value, its length and the step between its values, in base 36.
 */
const NUMERAL_RUNS = `
  4y,2,2 7,1 3,-2,3,0 1tk,-2,5,0 5,g ah,-2,6,0 3i,a,2,2i 2,rs 3q,0,4 4,1,3 64,-2,7,0 o,a,2,2i 2,rs,2,-ru 2,-2,5,0
  c6,-2,a,0 u7,1,a a,k,9,a 9,7ps oi,h,3 76,0,a dm,1 1au,0 4,4,6 c,0,a 5s,-2,f,0 f,1,2,0 2,2,b b,1e,2,1e 2,dw,2,dw
  2,1,c c,1e,2,1e 2,dw,2,dw 2,rs,2,334 2,7ps 3,6,2,18 2,12kw,2,12kw 2,0 k7,1,k k,1,k k,1,k 2q,0,2,b 2,c,9 9,1,a a,0
  hj,1,a a,1,a a,1,a 12r,-2 lm,0 q,1,9 n,a,3,a 9m,1,4 3y,1,a 14,a,8,a 9,l,f 1b,1,a 1d,10,f myd,1,9 9,0 8x,-2,6,0 g1n,3
  8,a 5,2 1m,0 v,6 2,6 16,a 1e2,1,a a,k,9,a 9,5k,9,2s 9,1jk,9,rs 9,ffk,8,7ps k,-2,2,0 2,1,2,4 2,1e,2,ci 2,3uw,2,yq0
  2,5,2,5 2,1e,2,1e 2,dw,2,dw 2,3uw,2,-3ur 2,a,2,14 2,2s,2,b4 2,rs,2,6y0 2,12kw,2,-12km 2,1,3,0 3,2,4,0 4,5,2,5
  2,a,4,0 4,u,2,k 2,1e,3,0 3,2s,3,5k 3,dw,4,0 4,rs,2,334 2,5,2,19 2,-2,4,0 l,0,2,-2 9j,1,a a,k,9,a 9,5k,8,2s 18,1,2,4
  2,a,2,14 v,2i 9,p0 3r,1,2 2,a,2,a 2,2s w3,1,3 3,a,2,a 2,2s,2,p0 2,7ps q,1,5 5,a,2,a 15,1,4 4,4,2 2,a,2,a 2,2s
  24,1,2,4 2,a,2,a 2,2s n,1,2,9 2,k,2,28 2,2,2 4i,-2,2,0 4,1,a a,k,6,a 8,2s,a,2s a,1jk,9,rs 9,ffk,9,7ps 9,4abk,8,255s
  8,-2,a,0 22,1,4 4,a,2,a 2,2s,2,p0 2,-2 1h,1,2,1d w,1,2,9 2,k 24,1,2,4 2,a,2,a 2,2s 2x,1,4 4,a,2,a 2,2s,2,p0 q,1,4
  4,a,2,a 2,2s,2,p0 17,1,4 4,a,2,a 2,2s 97,1,2,4 2,a,2,14 2,2s,2,p0 9u,1,a a,k,9,a 9,5k,8,2s 8,-2,4,0 4i,1,5 5,a,3,a
  3,2s,2,-2u 18,1,2,9 2,k,2,28 36,1,4 4,a,2,a 2,2s 3r,1,a a,k,9,a 9,rs ak,1,a a,k,9,a 9,rs 11i,a,2,a c0,a,9,a og,1,a
  a,k,9,a nw,-2,l,0 u8,2,8 8,3,7 7,4,6 6,1,9 9,1,5 5,2,2 2,3,7 7,1,3 3,3,3 3,4mo0,2,4mo0 2,1,3 3,3,3 3,3,2,0 2,4,4,0
  4,6,2 2,7,2,0 2,8,2,0 2,9,4,0 4,2,5 5,1,4 4,4,2 2,5,2,-3 2,3,2,-2 2,2,2,-4 2,-2,c,0 c,14,2,a 2,4,6 e0i,a,2,2i
  2,7ps,2,l7w0 2,1njchs,2,-1njchu 2,-2 m7,0,k k,1,3 jt8,0,k 3k,1,a a,k,8,a 8,1,5 5,1,2,4 47k,1,9 q2,1,a a,k,9,a
  9,5k,9,2s 9,1jk,9,rs 9,ffk,9,7ps 9,4abk,2,-255s 2,5yc1s,2,5yc1s 2,1,9 a,-2,3,0 4,1,2 2,7ps,2,1xg0 26,1,a a,k,9,a
  9,5k,9,2s 9,1jk,9,rs 9,ffk,8,7ps 9,2,9 9,b4,2,5k 2,1jk,2,668 2,-2,2,0 qs,0,2,0 2,1,9 9,0,2,0 1g1x,9`;

let numeralRuns: number[][] | undefined;

/** It is -2 for a fraction, and -1 for what is no such numeral. */
export function numeralValue(codePoint: number): number {
  let start = 0;
  numeralRuns ??= NUMERAL_RUNS.trim()
    .split(/\s+/)
    .map((run) => run.split(',').map((it) => parseInt(it, 36)));
  for (const [distance, value, length = 1, step = 1] of numeralRuns) {
    start += distance;
    if (codePoint < start) break;
    if (codePoint < start + length) return value + (codePoint - start) * step;
  }
  return -1;
}
