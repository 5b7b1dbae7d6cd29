"""The guards on a loading condition's size, windage, levers and use of the booklet."""
