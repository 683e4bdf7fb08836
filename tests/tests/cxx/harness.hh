// Values and locations that count their lifetimes, and a runner that makes every step fail in turn.
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>

static long live, steps_to_failure;
static const char *input;
static int column;
static std::ostringstream events;

struct failure {};

static void step() {
    if (steps_to_failure && --steps_to_failure == 0) throw failure();
}

static void require(bool holds, const char *what) {
    if (holds) return;
    std::fprintf(stderr, "%s\n", what);
    std::exit(1);
}

// Knows its own address and type, so it notices a copy of its bytes and the wrong destructor.
template <int type> class counted {
    const counted *self;
    int own_type;
    unsigned number;
    enum { moved_away = 999999 };

    void begin() { step(), self = this, own_type = type, live++; }

public:
    counted(unsigned initial = 0) : number(initial) { begin(); }
    counted(const counted &other) : number(other.get()) { begin(); }
    counted &operator=(const counted &other) { return step(), get(), number = other.get(), *this; }
#if __cplusplus >= 201103L
    counted(counted &&other) : number(other.get()) { begin(), other.number = moved_away; }
    counted &operator=(counted &&other) { return *this = other, other.number = moved_away, *this; }
#endif
    ~counted() { get(), *const_cast<const counted *volatile *>(&self) = 0, live--; }

    unsigned get() const {
        require(self == this && own_type == type, "a value is used outside its lifetime");
        return number;
    }
};

struct place {
    int begin, end;
    counted<9> witness;
    place(int first = 0, int last = 0) : begin(first), end(last) {}
};

inline std::ostream &operator<<(std::ostream &out, const place &at) {
    return out << at.begin << '-' << at.end;
}

static int read_letter() {
    step();
    events << " r";
    column++;
    return *input ? *input++ : 0;
}

// Prints the events of each line's parse, then parses it again with each step failing.
template <typename Parser> void run(const char *file) {
    std::ifstream lines(file);
    Parser parser;
    for (std::string line; std::getline(lines, line);) {
        for (long failing = 0;; failing++) {
            input = line.c_str(), column = 0, steps_to_failure = failing;
            events.str("");
            try {
                int result = parser.parse();
                require(live == 0, "a value outlives the parse");
                if (failing) break;
                std::cout << events.str() << " => " << result << '\n';
            } catch (failure) {
                require(live == 0, "a value outlives an exception");
            }
        }
    }
}
