PORT ?= 8080

.PHONY: serve site test bench

serve: site
	@node scripts/serve.js $(PORT)

site:
	@scripts/setup.sh site
	@scripts/site.sh

test: site
	@scripts/setup.sh test
	@scripts/test.sh

bench: site
	@scripts/setup.sh bench
	@bench/run.sh $(ONLY)
