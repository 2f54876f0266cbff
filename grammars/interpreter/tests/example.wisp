# A function keeps the variables around it.
fun counter() {
  let count = 0;
  return fun () {
    count = count + 1;
    return count;
  };
}

fun filter(items, keeps) {
  let kept = [];
  for item in items {
    if keeps(item) { push(kept, item); }
  }
  return kept;
}

fun isPrime(n) {
  let d = 2;
  while d * d <= n and n % d != 0 { d = d + 1; }
  return d * d > n;
}

let next = counter();
for prime in filter(range(2, 20), isPrime) {
  print("Prime " + next() + " is " + prime);
}
