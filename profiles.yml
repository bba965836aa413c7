credit_spreads:
  target: local
  outputs:
    local:
      type: duckdb
      # dbt works in this private file. A complete build is then copied to CREDIT_SPREADS_DB.
      path: "{{ env_var('DBT_TARGET_PATH', 'target') }}/work.duckdb"
      threads: 1
      config_options:
        autoinstall_known_extensions: false
      plugins:
        - module: credit_spreads.plugin
