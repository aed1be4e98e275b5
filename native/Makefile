# Builds asciiman as one native program. It takes GNU make, a C compiler, zlib and QuickJS, and no Node.
#   make install PREFIX=/usr DESTDIR=staging
PREFIX = /usr/local
CFLAGS ?= -O2
QJSC = qjsc
OUT = ../build

# The headers and the library must be those of qjsc, since its bytecode fits only its own release.
QUICKJS := $(patsubst %/bin/,%,$(dir $(realpath $(shell command -v $(QJSC)))))
QUICKJS_INCLUDE = $(QUICKJS)/include/quickjs
QUICKJS_LIBRARY := $(firstword $(wildcard $(foreach lib,lib lib64 lib/*,$(QUICKJS)/$(lib)/quickjs/libquickjs.a)))

# Takes the folder of the program, that of the stand-ins, and the way from there to the program.
links = mkdir -p "$(2)" && \
  for name in asciiman-a2x asciiman-help2man; do ln -sf asciiman "$(1)/$$name" || exit; done && \
  for name in asciidoctor asciidoc a2x xmlto help2man; do ln -sf $(3)/asciiman "$(2)/$$name" || exit; done

$(OUT)/asciiman: main.c ../dist/native.js
	@[ -n "$(QUICKJS)" ] && [ -f "$(QUICKJS_LIBRARY)" ] && [ -f "$(QUICKJS_INCLUDE)/quickjs.h" ] || { \
	  echo "Install QuickJS 2025-09-13 or later, with its headers and libquickjs.a, and put its qjsc on the PATH." >&2; \
	  echo "conda-forge's package is named quickjs." >&2; exit 1; }
	mkdir -p $(OUT)
	$(QJSC) -c -s -m -N bytecode -o $(OUT)/bytecode.c ../dist/native.js
	$(CC) $(CPPFLAGS) $(CFLAGS) -I$(QUICKJS_INCLUDE) -o $@ main.c $(OUT)/bytecode.c $(QUICKJS_LIBRARY) \
	  -s $(LDFLAGS) -lz -lm -ldl -lpthread $(LDLIBS)
	rm $(OUT)/bytecode.c
	$(call links,$(OUT),$(OUT)/stand-ins,..)

TO = $(DESTDIR)$(PREFIX)
MODULE = $(TO)/share/cmake/Asciiman
LICENCES = $(TO)/share/licenses/asciiman

install: $(OUT)/asciiman
	install -d "$(TO)/bin" "$(TO)/share/man/man1" "$(MODULE)" "$(LICENCES)"
	install -m 755 $(OUT)/asciiman "$(TO)/bin"
	$(call links,$(TO)/bin,$(TO)/libexec/asciiman/stand-ins,../../../bin)
	install -m 644 ../dist/man/*.1 "$(TO)/share/man/man1"
	install -m 644 ../cmake/*.cmake "$(MODULE)"
	sed -n '1s|^// ||p' ../dist/native.js > "$(MODULE)/native-version"
	install -m 644 ../LICENSE "$(LICENCES)"
	sed -e 1d -e '/\*\//,$$d' -e 's/^ \* *//' "$(QUICKJS_INCLUDE)/quickjs.h" > "$(LICENCES)/LICENSE.quickjs"

.PHONY: install
