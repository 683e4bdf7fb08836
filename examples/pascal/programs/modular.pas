{ Products that need 64 bits on the way: modular powers, a test for primes and random numbers. }
program Modular(output);

var candidate, seed, i: integer;

function Power(base, exponent, modulus: integer): integer;
begin
  Power := 1;
  while exponent > 0 do
  begin
    if odd(exponent) then Power := Power * base mod modulus;
    base := base * base mod modulus;
    exponent := exponent div 2
  end
end;

{ The test of Miller and Rabin, for odd n. These three bases settle every 32-bit number. }
function IsPrime(n: integer): boolean;
var oddPart, halvings: integer;

  function Passes(base: integer): boolean;
  var x, round: integer;
  begin
    x := Power(base, oddPart, n);
    Passes := x = 1;
    for round := 1 to halvings do
    begin
      if x = n - 1 then Passes := true;
      x := x * x mod n
    end
  end;

begin
  oddPart := n - 1;
  halvings := 0;
  while not odd(oddPart) do
  begin
    oddPart := oddPart div 2;
    halvings := halvings + 1
  end;
  IsPrime := Passes(2) and Passes(7) and Passes(61)
end;

begin
  writeln(Power(3, 1000000, 1000000007));
  for i := 0 to 10 do
  begin
    candidate := maxint - 2 * i;
    if IsPrime(candidate) then writeln(candidate)
  end;
  seed := 1;
  for i := 1 to 5 do
  begin
    seed := (seed * 1103515245 + 12345) mod 2147483648;
    writeln(seed)
  end
end.
