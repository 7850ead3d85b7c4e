# Go and Java stubs. The protos have no options for either language, so this supplies them.
# Put your own module and package in place of the two prefixes, and leave out the language that you do not need.
version: v2
managed:
  enabled: true
  override:
    - file_option: go_package_prefix
      value: example.com/callerid
    - file_option: java_package_prefix
      value: com.example
    - file_option: java_multiple_files
      value: true
plugins:
  - local: protoc-gen-go
    out: go
    opt: paths=source_relative
  - local: protoc-gen-go-grpc
    out: go
    opt: paths=source_relative
  - protoc_builtin: java
    out: java
  - local: protoc-gen-grpc-java
    out: java
