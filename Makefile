PREFIX = /usr/local
DESTDIR =
CARGO = cargo
CARGO_TARGET_DIR ?= target
BUILT = $(if $(filter /%,$(firstword $(CARGO_TARGET_DIR))),,$(CURDIR)/)$(CARGO_TARGET_DIR)/release
FUZZ = scanner pattern grammar tm server
FUZZ_SECONDS = 600
FUZZ_WORK = $(CURDIR)/fuzz/target/work

all:
	$(CARGO) build --release --locked
	mkdir -p "$(BUILT)/lib"
	cp -R runtime/c/lib/. "$(BUILT)/lib"
	$(MAKE) -s -C "$(BUILT)/lib"

demo: all
	PATH="$(BUILT):$$PATH" $(MAKE) -C examples/calc friendly LEX=rlex YACC=ryacc
	printf '1 + 2 * 3\nr = 1.5\n3.14159 * r ^ 2\n' | examples/calc/calc
	printf '2 * (3 +\n(1 + 2 3\n' | examples/calc/calc 2>&1 | cat
	"$(BUILT)/tinypas" --run examples/pascal/programs/queens.pas

test:
	$(CARGO) test --workspace

bench:
	$(CARGO) bench -p ryacc-tests --bench speed -- $(BENCH)

bench-rust:
	cd bench/rust && $(CARGO) run --release -- $(BENCH)

fuzz:
	$(CARGO) run -q -p ryacc-fuzz-targets -- "$(FUZZ_WORK)"
	set -e; for name in $(FUZZ); do \
	  work="$(FUZZ_WORK)/$$name"; \
	  $(CARGO) fuzz run --sanitizer none --codegen-units 16 $$name "$$work/corpus" -- \
	    -dict="$$work/words" -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=20 \
	    -len_control=0 -entropic_scale_per_exec_time=1 -print_final_stats=1 $(FUZZ_FLAGS); \
	done

install: all
	scripts/install add "$(DESTDIR)$(PREFIX)" "$(BUILT)"

uninstall:
	scripts/install remove "$(DESTDIR)$(PREFIX)"

clean:
	$(CARGO) clean
	$(MAKE) -C examples/calc clean
	$(MAKE) -C examples/tiny clean

.PHONY: all demo test bench bench-rust fuzz install uninstall clean
