rules:
  unpinned-uses:
    config:
      # The examples follow major tags, so that those who copy them get fixes.
      policies:
        actions/*: ref-pin
        org/rdm-publish/*: ref-pin
