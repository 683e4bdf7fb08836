# Keywords that differ by case, condition, length or what follows them are told apart from names.
cat > scan.l <<'EOF'
%option noyywrap
%s NEW
%%
true|True|TRUE              return 1;
(?i:select)                 return 2;
<NEW>await|yield            return 3;
end-if                      return 4;
not" "+in                   return 5;
not                         return 6;
^label                      return 7;
size/"("                    return 8;
sixteen_letters_            return 9;
seventeen_letters           return 10;
a_keyword_that_takes_several_chunks_of_eight    return 11;
ignored                     ;
[A-Za-z_\0]+(-[a-z]+)*      return 20;
"!"                         BEGIN NEW;
.|\n                        ;
%%
int main(void)
{
    int token;
    while ((token = yylex()) != 0)
        printf("%d/%d ", token, (int) yyleng);
    putchar('\n');
    return 0;
}
EOF
cat > words <<'EOF'
true True TRUE tRUE tru truer true@ SELECT sElEcT selects await yield end-if end-ifs end- end not in not
label label size( size sixteen_letters_ sixteen_letters__ seventeen_letters seventeen_letterz ignored
a_keyword_that_takes_several_chunks_of_eight a_keyword_that_takes_several_chunks_of_eighT ! await yield
EOF
for flag in -8 -i; do
    flex -w $flag scan.l
    cc -o scan lex.yy.c
    tr @ '\000' < words | ./scan
    printf true | ./scan
done
