CREATE TABLE orders (
  key      INTEGER PRIMARY KEY,  -- key and date are keywords, but not reserved
  date     DATE NOT NULL,
  customer INTEGER REFERENCES customers ON DELETE CASCADE,
  total    DECIMAL(8, 2) DEFAULT 0
);

insert into orders values (1, date '2024-05-01', 7, 19.90);

-- This one is broken. It is skipped, and the rest is still read.
UPDATE orders SET total = WHERE key = 1;

WITH spent AS (
  SELECT customer, sum(total) AS total FROM orders GROUP BY customer
)
SELECT c.name, s.total
FROM customers c LEFT JOIN spent s ON s.customer = c.id
WHERE s.total > (SELECT avg(total) FROM spent)
ORDER BY s.total DESC
LIMIT 10;
