# Compiles the Coq files that are out of date, each beside its source.
SOURCES := $(wildcard theories/*.v theories/*/*.v)
LOAD_PATH := -R theories Steiner12

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(SOURCES:.v=.vo)

%.vo: %.v
	coqc $(LOAD_PATH) -w -notation-overridden -noglob $<

dependencies.mk: $(SOURCES)
	coqdep $(LOAD_PATH) $(SOURCES) > $@

clean:
	find theories \( -name '*.vo*' -o -name '.*.aux' \) -delete
	rm -f dependencies.mk .*.cache

include dependencies.mk
