{ The sieve of Eratosthenes: how many primes there are below 10,000, and the last of them. }
program Sieve(output);

const limit = 10000;

var
  composite: array [2..limit] of boolean;
  n, multiple, count, last: integer;

begin
  count := 0;
  for n := 2 to limit do
    if not composite[n] then
    begin
      count := count + 1;
      last := n;
      multiple := n * n;
      while multiple <= limit do
      begin
        composite[multiple] := true;
        multiple := multiple + n
      end
    end;
  writeln(count);
  writeln(last)
end.
