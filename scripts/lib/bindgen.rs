//! Does what `preview.js` asks of wasm-bindgen, where that is not installed. `toolchain.sh` compiles it.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let value = |flag: &'static str| arguments.iter().find_map(|argument| argument.strip_prefix(flag)).ok_or(flag);
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(arguments.last().ok_or("no WebAssembly file was named")?)
        .out_name(value("--out-name=")?)
        .no_modules(true)?
        .omit_default_module_path(false)
        .generate(value("--out-dir=")?)?;
    Ok(())
}
