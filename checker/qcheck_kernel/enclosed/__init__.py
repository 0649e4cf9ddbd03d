"""The method `enclosures`: programs run in whole numbers, with a certified bound on the error."""
