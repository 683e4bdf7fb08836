{ Every operator on every pair of awkward values, as checksums; and loops at the ends of the range. }
program Extremes;
const lowest = -maxint - 1;
var v: array [1..13] of integer; i, j, a, b, t, sum: integer; c: char; flag: boolean;

procedure Add(x: integer);
begin sum := sum * 31 + x end;

begin
  v[1] := lowest; v[2] := -maxint; v[3] := -65536; v[4] := -46341; v[5] := -7; v[6] := -1; v[7] := 0;
  v[8] := 1; v[9] := 2; v[10] := 46341; v[11] := 65536; v[12] := maxint - 1; v[13] := maxint;
  for i := 1 to 13 do
  begin
    a := v[i];
    for j := 1 to 13 do
    begin
      b := v[j];
      Add(ord(a < b)); Add(ord(a <= b)); Add(ord(a = b)); Add(ord(a <> b)); Add(ord(a > b)); Add(ord(a >= b));
      Add(a + b); Add(a - b); Add(a * b); Add((a + b) div 2); Add((a - b) div 3);
      Add(a * b div 65536 div 65536); Add(a * b mod 1000000007); Add(a * b mod 4294967311);
      Add(ord(a + b > a)); Add(ord(a - b < 0)); Add(ord(a * b >= b * b)); Add(abs(a - b) div 2);
      if b <> 0 then
      begin
        Add(a div b div 2); Add((a + 1) mod b); Add(a * a div b); Add((a * 5 - 3) mod b);
        Add(a * 1000003 div (b * 4096 + 1)); Add(a * a mod (b * 3) div 7)
      end
    end;
    Add(ord(a < 5)); Add(ord(a > -5)); Add(ord(a >= lowest)); Add(ord(a > lowest)); Add(ord(maxint > a));
    Add(ord(a + 1 > a)); Add(ord(a - 1 < a)); Add(-a div 2); Add(abs(a) div 2); Add(sqr(a) div 3);
    Add(sqr(a + 1) div 65536); Add(succ(a) div 2); Add(pred(a) div 2); Add(ord(odd(a))); Add(ord(chr(a)));
    case a * 65536 of 0: Add(1); 65536..maxint: Add(2); lowest..-1: Add(3) else Add(4) end;
    writeln(sum)
  end;

  for i := maxint - 2 to maxint do writeln(i);
  for i := lowest + 2 downto lowest do writeln(i);
  for i := lowest to lowest + 1 do writeln(i);
  a := maxint; b := lowest; i := 77;
  for i := a to b do writeln(0);
  for i := b downto a do writeln(0);
  writeln(i);
  t := 3;
  for i := 1 to t do t := t + 10;
  writeln(t); writeln(i);
  for i := i + 1 to i + 2 do writeln(i);
  for c := #254 to #255 do writeln(ord(c));
  for flag := true downto false do writeln(ord(flag));
  c := #255; writeln(ord(succ(c))); writeln(succ(ord(c))); inc(c, 3); writeln(ord(c));
  writeln(-7 div 2); writeln(-7 mod 2); writeln(7 mod -2); writeln(-2147483648)
end.
