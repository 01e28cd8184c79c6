- id: ndscheck
  name: Check wood connections against the NDS
  entry: ndscheck check
  language: python
  files: (^|/)connections?[^/]*\.(ya?ml|json|csv|tsv|xlsx)$|(^|/)connections/
  require_serial: true
