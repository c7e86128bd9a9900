"""Late-bound COM for the VBA interpreter, with the very kinds of variant that Excel sends.

pywin32's client would not do: it turns every error value into "argument missing".
"""

import ctypes
from ctypes import byref, c_double, c_int, c_short, c_uint, c_ushort, c_void_p, c_wchar_p, oledll
from itertools import product

from pyopenvba.interpreter import EMPTY, VBAArray, VBAErrorValue, VBAObject, VBARuntimeError

from tests.hosts.excel import FIRST_ERROR

_EMPTY, _LONG, _DOUBLE, _TEXT, _OBJECT, _ERROR, _BOOLEAN, _VARIANT, _ARRAY = 0, 3, 5, 8, 9, 10, 11, 12, 0x2000
_CALL_OR_GET, _PUT, _PUT_ARGUMENT = 3, 4, -3
_Guid = ctypes.c_byte * 16
_automation = ctypes.WinDLL("oleaut32")
_automation.SysAllocString.restype = _automation.SafeArrayCreate.restype = c_void_p


class _Value(ctypes.Union):
    _fields_ = (("long", c_int), ("double", c_double), ("boolean", c_short), ("pointer", c_void_p))


class Variant(ctypes.Structure):
    _fields_ = (("kind", c_ushort), ("value", _Value), ("unused", c_void_p))


class _Arguments(ctypes.Structure):
    _fields_ = (("values", c_void_p), ("names", c_void_p), ("count", c_uint), ("named", c_uint))


class _Exception(ctypes.Structure):
    _fields_ = (("code", c_uint), ("source", c_wchar_p), ("description", c_wchar_p), ("rest", c_void_p * 5))


class Com(VBAObject):
    def __init__(self, pointer):
        self.pointer = pointer

    @classmethod
    def create(cls, name):
        class_id, dispatch, pointer = _Guid(), _Guid(), c_void_p()
        oledll.ole32.CLSIDFromProgID(name, class_id)
        oledll.ole32.IIDFromString("{00020400-0000-0000-C000-000000000046}", dispatch)
        oledll.ole32.CoCreateInstance(class_id, None, 1, dispatch, byref(pointer))
        return cls(pointer.value)

    def vba_get(self, name, args=(), named=None):
        return self._invoke(name, _CALL_OR_GET, args)

    def vba_set(self, name, value, args=(), named=None, *, by_ref=False):
        self._invoke(name, _PUT, [value])

    def _invoke(self, name, how, args):
        member, result, raised, put = c_int(), Variant(), _Exception(), c_int(_PUT_ARGUMENT)
        values = (Variant * len(args))(*map(_to_variant, reversed(args)))
        given = _Arguments(ctypes.addressof(values), ctypes.addressof(put), len(args), how == _PUT)
        status = self._method(5, _Guid(), byref(c_wchar_p(name)), 1, 0, byref(member))
        status = status or self._method(6, member.value, _Guid(), 0, how, *map(byref, (given, result, raised)), None)
        if status < 0:
            raise VBARuntimeError(status, raised.description or f"Automation error {status}")
        return from_variant(result)

    def _method(self, place, *args):
        """One of IDispatch's, by its place in the table: GetIDsOfNames is 5, and Invoke 6."""
        table = ctypes.cast(self.pointer, ctypes.POINTER(ctypes.POINTER(c_void_p)))[0]
        return ctypes.WINFUNCTYPE(c_int, *[c_void_p] * (1 + len(args)))(table[place])(self.pointer, *args)


def _places(bounds):
    return product(*(range(low, high + 1) for low, high in bounds))


def _to_variant(value):
    if isinstance(value, VBAArray):
        sizes = [int(number) for low, high in value.bounds for number in (high - low + 1, low)]
        array = _automation.SafeArrayCreate(_VARIANT, value.dimensions, (c_int * len(sizes))(*sizes))
        for place in _places(value.bounds):
            element = _to_variant(value.get(list(place)))
            _automation.SafeArrayPutElement(c_void_p(array), (c_int * len(place))(*place), byref(element))
        return Variant(_ARRAY | _VARIANT, _Value(pointer=array))
    match value:
        case VBAErrorValue():
            return Variant(_ERROR, _Value(long=FIRST_ERROR + value.number))
        case Com():
            return Variant(_OBJECT, _Value(pointer=value.pointer))
        case str():
            return Variant(_TEXT, _Value(pointer=_automation.SysAllocString(value)))
        case bool():
            return Variant(_BOOLEAN, _Value(boolean=-value))
        case int():
            return Variant(_LONG, _Value(long=int(value)))
        case float():
            return Variant(_DOUBLE, _Value(double=value))
    assert value is EMPTY, value
    return Variant(_EMPTY)


def from_variant(variant):
    value = variant.value
    if variant.kind == _ARRAY | _VARIANT:
        return _from_array(c_void_p(value.pointer))
    if variant.kind == _TEXT:
        return ctypes.wstring_at(value.pointer) if value.pointer else ""
    simple = {_EMPTY: EMPTY, _LONG: value.long, _DOUBLE: value.double, _BOOLEAN: bool(value.boolean)}
    return Com(value.pointer) if variant.kind == _OBJECT else simple[variant.kind]


def _from_array(array):
    bounds = []
    for dimension in range(1, _automation.SafeArrayGetDim(array) + 1):
        low, high = c_int(), c_int()
        _automation.SafeArrayGetLBound(array, dimension, byref(low))
        _automation.SafeArrayGetUBound(array, dimension, byref(high))
        bounds.append((low.value, high.value))
    result = VBAArray(bounds)
    for place in _places(bounds):
        element = Variant()
        _automation.SafeArrayGetElement(array, (c_int * len(place))(*place), byref(element))
        result.set(list(place), from_variant(element))
    return result
