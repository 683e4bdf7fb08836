{ Mutual recursion: works out expressions that it reads as character codes, each ended by `=`. }
program Calculator(input, output);

var next: char;

procedure Advance;
var code: integer;
begin
  read(code);
  next := chr(code)
end;

function Sum(sign: integer): integer; forward;

function Factor: integer;
var value: integer;
begin
  value := 0;
  case next of
    '0'..'9':
      while (next >= '0') and (next <= '9') do
      begin
        value := 10 * value + ord(next) - ord('0');
        Advance
      end;
    '-': begin Advance; value := -Factor() end;
    '(', '[': begin Advance; value := Sum(1); Advance end
  else
    writeln(-ord(next))
  end;
  Factor := value
end;

function Term: integer;
var value: integer;
begin
  value := Factor;
  while (next = '*') or (next = '/') or (next = '%') do
    case next of
      '*': begin Advance; value := value * Factor end;
      '/': begin Advance; value := value div Factor end;
      '%': begin Advance; value := value mod Factor end;
    end;
  Term := value
end;

function Sum(sign: integer): integer;
var first: integer;
begin
  first := sign * Term;
  if next = '+' then begin Advance; Sum := first + Sum(1) end
  else if next = '-' then begin Advance; Sum := first + Sum(-1) end
  else Sum := first
end;

begin
  Advance;
  while next <> '.' do
  begin
    writeln(Sum(1));
    Advance
  end
end.
