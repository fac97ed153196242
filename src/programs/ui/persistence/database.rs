//! IndexedDB, as far as the autosave needs it: two tables of strings, keyed by version.

use js_sys::{Array, Promise};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, IdbDatabase, IdbRequest, IdbTransaction, IdbTransactionMode};

const NAME: &str = "earmark";
/// The table of summaries. They are small, and are always read all together.
pub const SUMMARIES: &str = "summaries";
/// The table of saved files.
pub const TEXTS: &str = "texts";

/// Reads and writes that take effect together at [`commit`](Self::commit), or not at all.
///
/// Await nothing but its own methods while it is open: a browser commits a transaction that is left idle.
pub struct Transaction {
    inner: IdbTransaction,
    ended: Promise,
}

async fn result_of(request: IdbRequest) -> Result<JsValue, JsValue> {
    let answered = Promise::new(&mut |resolve, _| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&resolve));
    });
    JsFuture::from(answered).await?;
    request.error()?.map_or_else(|| request.result(), |error| Err(error.into()))
}

async fn connect() -> Result<IdbDatabase, JsValue> {
    let request = window().indexed_db()?.ok_or(JsValue::NULL)?.open_with_u32(NAME, 1)?;
    let opening = request.clone();
    let make_tables = Closure::<dyn Fn()>::new(move || {
        if let Ok(database) = opening.result().map(IdbDatabase::unchecked_from_js) {
            let _ = [SUMMARIES, TEXTS].map(|table| database.create_object_store(table));
        }
    });
    request.set_onupgradeneeded(Some(make_tables.as_ref().unchecked_ref()));
    Ok(result_of(request.into()).await?.unchecked_into())
}

fn key(version: u64) -> JsValue {
    version.to_string().into()
}

impl Transaction {
    /// Each transaction has a connection of its own, since a browser may drop one that a sleeping tab holds.
    pub async fn begin(mode: IdbTransactionMode) -> Result<Self, JsValue> {
        let database = connect().await?;
        let tables = Array::of2(&SUMMARIES.into(), &TEXTS.into());
        let inner = database.transaction_with_str_sequence_and_mode(&tables, mode);
        // The connection closes when its transaction has ended.
        database.close();
        let inner = inner?;
        let ended = Promise::new(&mut |resolve, _| {
            inner.set_oncomplete(Some(&resolve));
            inner.set_onabort(Some(&resolve));
        });
        Ok(Self { inner, ended })
    }

    /// Every value in a table.
    pub async fn all(&self, table: &str) -> Result<Vec<String>, JsValue> {
        let values: Array = result_of(self.inner.object_store(table)?.get_all()?).await?.unchecked_into();
        Ok(values.iter().filter_map(|value| value.as_string()).collect())
    }

    /// A version's value in a table, if it has one.
    pub async fn get(&self, table: &str, version: u64) -> Result<Option<String>, JsValue> {
        Ok(result_of(self.inner.object_store(table)?.get(&key(version))?).await?.as_string())
    }

    /// Sets a version's value in a table.
    pub fn put(&self, table: &str, version: u64, value: &str) -> Result<(), JsValue> {
        self.inner.object_store(table)?.put_with_key(&value.into(), &key(version)).map(drop)
    }

    /// Removes a version from both tables.
    pub fn delete(&self, version: u64) -> Result<(), JsValue> {
        [SUMMARIES, TEXTS].iter().try_for_each(|table| self.inner.object_store(table)?.delete(&key(version)).map(drop))
    }

    /// Waits until the writes are stored, or have been refused.
    pub async fn commit(self) -> Result<(), JsValue> {
        let event: Event = JsFuture::from(self.ended.clone()).await?.unchecked_into();
        if event.type_() == "complete" { Ok(()) } else { Err(self.inner.error().into()) }
    }
}

impl Drop for Transaction {
    /// Takes back the writes of a transaction that an error cut short. One that has ended refuses, harmlessly.
    fn drop(&mut self) {
        let _ = self.inner.abort();
    }
}
