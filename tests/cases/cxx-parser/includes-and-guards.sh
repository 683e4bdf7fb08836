# Where the classes position and location go, and how each file is included and guarded.
made() {
    rm -rf out
    mkdir -p out/ast
    printf '%%language "c++"\n%%locations\n%s\n%%%%\ns : %%empty ;\n' "$1" > g.yy
    bison $2 -o out/g.cc g.yy
    echo "$1 $2"
    for file in $(find out -type f | sort); do
        echo "  $file:" $(sed -n -e 's/^# *ifndef \(.*_INCLUDED\)/\1/p' -e 's/^# *include \(.*\.hh.\).*/\1/p' "$file") \
            $(grep -o '^ *class location$' "$file")
    done
}
made '%require "3.2"' ''
made '%define api.location.file "ast/l.hh"' ''
made '%define api.location.file "ast/l.hh"' -d
made '%define api.location.file none' -d
made '%require "3.2" %define api.prefix {p} %define api.location.include {<q/l.hh>}' '-d -M out=built'
