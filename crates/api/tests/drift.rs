//! The committed code must be what `proto/` generates. `UPDATE_GENERATED=1` rewrites it.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn generate(protos: &Path, out: &Path) -> Result<(), Box<dyn Error>> {
    let mut files = fs::read_dir(protos.join("callerid/v1"))?
        .map(|it| Ok(it?.path()))
        .collect::<Result<Vec<_>, std::io::Error>>()?;
    files.sort();
    let mut compiler = protox::Compiler::new([protos])?;
    compiler.include_imports(true).include_source_info(true).open_files(files)?;
    let descriptors = compiler.encode_file_descriptor_set();
    fs::write(out.join("descriptors.bin"), &descriptors)?;

    tonic_prost_build::configure()
        .out_dir(out)
        .compile_well_known_types(true)
        .extern_path(".google.protobuf", "crate::well_known")
        .compile_fds(compiler.file_descriptor_set())?;
    let mut json = pbjson_build::Builder::new();
    Ok(json.out_dir(out).register_descriptors(&descriptors)?.build(&[".callerid"])?)
}

#[test]
fn generated_code_matches_the_protos() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (committed, fresh) = (root.join("src/generated"), tempfile::tempdir().unwrap());
    generate(&root.join("../../proto"), fresh.path()).unwrap();
    for name in ["callerid.v1.rs", "callerid.v1.serde.rs", "descriptors.bin"] {
        let expected = fs::read(fresh.path().join(name)).unwrap();
        if env::var_os("UPDATE_GENERATED").is_some() {
            fs::write(committed.join(name), &expected).unwrap();
        }
        let is_current = fs::read(committed.join(name)).is_ok_and(|found| found == expected);
        assert!(
            is_current,
            "{name} is out of date; run UPDATE_GENERATED=1 cargo test -p callerid-api --test drift"
        );
    }
}
