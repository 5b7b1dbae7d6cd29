"""A record as a form, made from the record's models and the rule sets' inputs. It knows no web framework."""
