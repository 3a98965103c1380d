// Offers files as Outlook does: FileGroupDescriptorW with FileContents, a .msg as a storage and any other as a stream.
// usage: offer copy|drag FILE...     With drag, a small window at the right starts the drag when it is pressed.
#define COBJMACROS
#include <shlobj.h>
#include <shlwapi.h>
#include <windows.h>

static wchar_t **files;
static UINT file_count;
static FORMATETC formats[2];

static HRESULT WINAPI query(void *self, REFIID id, void **found, REFIID own) {
  *found = IsEqualIID(id, &IID_IUnknown) || IsEqualIID(id, own) ? self : NULL;
  return *found ? S_OK : E_NOINTERFACE;
}
static HRESULT WINAPI query_data(IDataObject *self, REFIID id, void **found) { return query(self, id, found, &IID_IDataObject); }
static HRESULT WINAPI query_source(IDropSource *self, REFIID id, void **found) { return query(self, id, found, &IID_IDropSource); }
// Both objects are static.
static ULONG WINAPI count_nothing(void *self) { return 1; }
static HRESULT WINAPI not_offered() { return E_NOTIMPL; }

static HRESULT WINAPI has_format(IDataObject *self, FORMATETC *wanted) {
  return wanted->cfFormat == formats[0].cfFormat || wanted->cfFormat == formats[1].cfFormat ? S_OK : DV_E_FORMATETC;
}

static HRESULT WINAPI list_formats(IDataObject *self, DWORD direction, IEnumFORMATETC **list) {
  return SHCreateStdEnumFmtEtc(2, formats, list);
}

static HRESULT WINAPI get_data(IDataObject *self, FORMATETC *wanted, STGMEDIUM *medium) {
  ZeroMemory(medium, sizeof *medium);
  if (wanted->cfFormat == formats[0].cfFormat) {
    medium->tymed = TYMED_HGLOBAL;
    medium->hGlobal = GlobalAlloc(GHND, sizeof(UINT) + file_count * sizeof(FILEDESCRIPTORW));
    FILEGROUPDESCRIPTORW *group = GlobalLock(medium->hGlobal);
    group->cItems = file_count;
    for (UINT index = 0; index < file_count; index++) lstrcpyW((group->fgd + index)->cFileName, PathFindFileNameW(files[index]));
    GlobalUnlock(medium->hGlobal);
    return S_OK;
  }
  if (wanted->cfFormat != formats[1].cfFormat || wanted->lindex >= (LONG)file_count) return DV_E_FORMATETC;
  const wchar_t *path = files[max(wanted->lindex, 0)];
  medium->tymed = lstrcmpW(PathFindExtensionW(path), L".msg") ? TYMED_ISTREAM : TYMED_ISTORAGE;
  if (medium->tymed == TYMED_ISTREAM) return SHCreateStreamOnFileW(path, STGM_READ | STGM_SHARE_DENY_WRITE, &medium->pstm);
  return StgOpenStorage(path, NULL, STGM_READ | STGM_SHARE_DENY_WRITE, NULL, 0, &medium->pstg);
}

static HRESULT WINAPI goes_on(IDropSource *self, BOOL is_escaped, DWORD keys) { return keys & MK_LBUTTON ? S_OK : DRAGDROP_S_DROP; }
static HRESULT WINAPI feedback(IDropSource *self, DWORD effect) { return DRAGDROP_S_USEDEFAULTCURSORS; }

static IDataObjectVtbl data_methods = {query_data, (void *)count_nothing, (void *)count_nothing, get_data, not_offered, has_format,
                                       not_offered, not_offered, list_formats, not_offered, not_offered, not_offered};
static IDropSourceVtbl source_methods = {query_source, (void *)count_nothing, (void *)count_nothing, goes_on, feedback};
static IDataObject data = {&data_methods};
static IDropSource source = {&source_methods};

int wmain(int count, wchar_t **arguments) {
  files = arguments + 2;
  file_count = count - 2;
  OleInitialize(NULL);
  formats[0] = (FORMATETC){RegisterClipboardFormatW(L"FileGroupDescriptorW"), NULL, DVASPECT_CONTENT, -1, TYMED_HGLOBAL};
  formats[1] = (FORMATETC){RegisterClipboardFormatW(L"FileContents"), NULL, DVASPECT_CONTENT, -1, TYMED_ISTORAGE | TYMED_ISTREAM};
  if (lstrcmpW(arguments[1], L"copy") == 0) OleSetClipboard(&data);
  CreateWindowW(L"BUTTON", L"Offer", WS_POPUP | WS_VISIBLE, 1250, 100, 100, 100, NULL, NULL, NULL, NULL);
  for (MSG message; GetMessageW(&message, NULL, 0, 0) > 0;) {
    DWORD effect;
    if (message.message == WM_LBUTTONDOWN) DoDragDrop(&data, &source, DROPEFFECT_COPY | DROPEFFECT_MOVE, &effect);
    else DispatchMessageW(&message);
  }
  return 0;
}
