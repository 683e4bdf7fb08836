{ What 64-bit calculations need beyond a few instructions; see wide.rs. A program gets only the
  routines that it may call.

  A value is two integers, and stands for high * 2^32 + low. Where a term is assigned to a
  variable of its own, it is meant to wrap round at 32 bits. }
program Runtime;

const lowest = -maxint - 1;

{ The high word of a * b. The low word is known exactly, so an estimate of the product, here in
  units of 2^24, is enough to tell it. }
function Carry(a, b: integer): integer;
var aTop, aRest, bTop, bRest, low, left, right, small, estimate: integer;
begin
  aTop := a div 65536;  aRest := a mod 65536;
  bTop := b div 65536;  bRest := b mod 65536;
  low := a * b;
  left := aTop * bRest;
  right := aRest * bTop;
  small := (aRest div 256) * (bRest div 256);
  estimate := left div 256 + right div 256 + small div 256 - low div 16777216;
  if estimate < 0 then dec(estimate, 128) else inc(estimate, 128);
  Carry := aTop * bTop + estimate div 256
end;

{ The high word of the negated value. Its low word is -low. }
function NegatedHigh(low, high: integer): integer;
begin
  NegatedHigh := ord(low = lowest) - high
end;

{ One word of a div b, or of a mod b. The divisor is not 0. }
function Divide(aLow, aHigh, bLow, bHigh: integer; wantQuotient, wantHigh: boolean): integer;
var
  aIsNegative, bIsNegative, isNegative: boolean;
  qLow, qHigh, rLow, rHigh, step, part, excess, digit, rest, restHigh: integer;
begin
  aIsNegative := (aHigh < 0) or (aHigh = 0) and (aLow < 0);
  bIsNegative := (bHigh < 0) or (bHigh = 0) and (bLow < 0);
  if aIsNegative then begin aHigh := NegatedHigh(aLow, aHigh); aLow := -aLow end;
  if bIsNegative then begin bHigh := NegatedHigh(bLow, bHigh); bLow := -bLow end;
  { From here on aLow and qLow are plain bits, without a sign. }
  if aLow < 0 then dec(aHigh);

  if (bHigh = 0) or (bHigh = 1) and (bLow = lowest) then
  begin
    { Long division, a byte at a time. With b = 256 * part - excess, no term overflows. }
    qHigh := aHigh div bLow;
    rLow := aHigh - qHigh * bLow;
    part := bLow - 1;
    part := part div 256 + 1;
    excess := 256 * part - bLow;
    for step := 1 to 4 do
    begin
      if aLow >= 0 then
        rest := aLow div 16777216
      else
      begin
        rest := aLow - lowest;
        rest := rest div 16777216 + 128
      end;
      aLow := aLow * 256;
      digit := rLow div part;
      rLow := rest + 256 * (rLow - digit * part) + digit * excess - bLow;
      if rLow < 0 then
        rLow := rLow + bLow
      else
      begin
        digit := digit + 1 + rLow div bLow;
        rLow := rLow mod bLow
      end;
      qLow := 256 * qLow + digit
    end
  end
  else
  begin
    { A divisor beyond 2^31 goes bit by bit: r := 2 * r + bit, less b if it is that large.
      The comparisons are exact, and so tell the carries. }
    rLow := aHigh;
    for step := 1 to 32 do
    begin
      digit := ord(aLow < 0);
      aLow := aLow + aLow;
      rest := 2 * rLow + digit;
      rHigh := 2 * rHigh + ord(rLow + rLow > maxint) - ord(rLow + rLow < lowest);
      restHigh := rHigh - bHigh + ord(rest - bLow > maxint) - ord(rest - bLow < lowest);
      rLow := rest;
      rest := rest - bLow;
      qLow := qLow + qLow;
      if (restHigh > 0) or (restHigh = 0) and (rest >= 0) then
      begin
        rLow := rest;
        rHigh := restHigh;
        inc(qLow)
      end
    end
  end;

  isNegative := aIsNegative;
  if wantQuotient then
  begin
    rLow := qLow;
    rHigh := qHigh + ord(qLow < 0);
    isNegative := aIsNegative <> bIsNegative
  end;
  if wantHigh and isNegative then Divide := NegatedHigh(rLow, rHigh)
  else if wantHigh then Divide := rHigh
  else if isNegative then Divide := -rLow
  else Divide := rLow
end;

begin
end.
