credit_spreads:
  target: local
  outputs:
    local:
      type: duckdb
      # dbt works in two private files, and only a complete build is published. So a model needs
      # no transaction and no temporary name, which would double a small build's queries.
      path: "{{ env_var('DBT_TARGET_PATH', 'target') }}/work.duckdb"
      disable_transactions: true
      capabilities: &in_place
        supports_rename: false
        supports_transactions: false
        supports_foreign_keys: false
      attach:
        # The plugin opens it first, and read-only while it is also the published file.
        - path: "{{ env_var('DBT_TARGET_PATH', 'target') }}/marts.duckdb"
          alias: marts
          capabilities: *in_place
      threads: 2
      config_options:
        autoinstall_known_extensions: false
        # Rows stream past a short table of ranges, where a merge join would sort them.
        nested_loop_join_threshold: 20
        # Merging short row groups at a checkpoint would leave their old blocks in the published file.
        max_vacuum_tasks: 0
        # Only the published file must outlast a power cut, and publishing syncs it.
        fsync_mode: none
      plugins:
        - module: credit_spreads.plugin
