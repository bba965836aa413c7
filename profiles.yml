credit_spreads:
  target: local
  outputs:
    local:
      type: duckdb
      # dbt works in this private file. The plugin attaches a second beside it, for the marts.
      path: "{{ env_var('DBT_TARGET_PATH', 'target') }}/work.duckdb"
      threads: 2
      config_options:
        autoinstall_known_extensions: false
        # Rows stream past a short table of ranges, where a merge join would sort them.
        nested_loop_join_threshold: 20
      plugins:
        - module: credit_spreads.plugin
