@# Part of the parser class. The kind of a variant's symbol says which type is inside.
  /// Room for a value of any of the grammar's types.
  class value_type
  {
  public:
    typedef value_type self_type;

    value_type () YY_NOEXCEPT : yyroom_ ()@variant_marks@ {}

    template <typename YYT>
    value_type (YY_RVREF (YYT) yyvalue) : yyroom_ ()@variant_marks@
    {
      emplace<YYT> (YY_MOVE (yyvalue));
    }

    /// Leaves the bytes as they are.
    struct yyblank {};
    explicit value_type (yyblank yyhow) YY_NOEXCEPT : yyroom_ (yyhow)@variant_marks@ {}
@if asserts

    ~value_type () { @API@_ASSERT (!yyheld_); }
@end

    /// Constructs a value in an empty variant.
#if YY_CPLUSPLUS >= 201103L
    template <typename YYT, typename... YYArguments>
    YYT& emplace (YYArguments&&... yyarguments)
    {
      return yyhold_ (::new (yyplace_<YYT> ()) YYT (std::forward<YYArguments> (yyarguments)...));
    }
#else
    template <typename YYT>
    YYT& emplace () { return yyhold_ (::new (yyplace_<YYT> ()) YYT ()); }

    template <typename YYT>
    YYT& emplace (const YYT& yyvalue) { return yyhold_ (::new (yyplace_<YYT> ()) YYT (yyvalue)); }
#endif

    /// The older name of emplace.
    template <typename YYT> YYT& build () { return emplace<YYT> (); }
    template <typename YYT> YYT& build (const YYT& yyvalue) { return emplace<YYT> (yyvalue); }

    template <typename YYT>
    YYT& as () YY_NOEXCEPT
    {
@if asserts
      @API@_ASSERT (yyheld_ == yynumber<YYT> ());
@end
      return *static_cast<YYT*> (static_cast<void*> (&yyroom_));
    }

    template <typename YYT>
    const YYT& as () const YY_NOEXCEPT { return const_cast<self_type*> (this)->as<YYT> (); }

    /// Both variants must hold a YYT.
    template <typename YYT>
    void swap (self_type& yyother)
    {
      using std::swap;
      swap (as<YYT> (), yyother.as<YYT> ());
    }

    /// Fills this empty variant and empties the other. After an exception both are as they were.
    template <typename YYT>
    void move (self_type& yyother)
    {
#if YY_CPLUSPLUS >= 201103L
      emplace<YYT> (std::move (yyother.as<YYT> ()));
      yyother.destroy<YYT> ();
#else
      emplace<YYT> ();
      yydoomed_<YYT> yyloser = { this };
      swap<YYT> (yyother);
      yyloser.yyvariant = &yyother;
#endif
    }

#if YY_CPLUSPLUS >= 201103L
    template <typename YYT> void move (self_type&& yyother) { move<YYT> (yyother); }
#endif

    template <typename YYT>
    void copy (const self_type& yyother) { emplace<YYT> (yyother.as<YYT> ()); }

    template <typename YYT>
    void destroy ()
    {
      as<YYT> ().~YYT ();
@if asserts
      yyheld_ = 0;
@end
@if !token_constructor
      yydestroy_ = YY_NULLPTR;
@end
    }
@if !token_constructor

    /// Destroys what a scanner has built and no token has claimed.
    void yyreset ()
    {
      if (yydestroy_)
        yydestroy_ (*this);
    }
@end
@if asserts

    /// Tells types apart without RTTI. It is never 0.
    template <typename YYT>
    static int yynumber () YY_NOEXCEPT
    {
@type_numbers@
      return -1;
    }
@end

  private:
    value_type (const self_type&) YY_DELETED;
    self_type& operator= (const self_type&) YY_DELETED;

    template <typename YYT>
    struct yybytes_
    {
#if YY_CPLUSPLUS >= 201103L
      alignas (YYT) unsigned char yyall[sizeof (YYT)];
#else
      union { unsigned char yyall[sizeof (YYT)]; long double yyaligned; };
#endif
    };

    union yyroom_type
    {
      yyroom_type () YY_NOEXCEPT : yyall () {}
      explicit yyroom_type (yyblank) YY_NOEXCEPT {}
      union yyeach
      {
        yybytes_<double> yyleast;
@type_rooms@
      };
      yybytes_<yyeach> yyall;
    };

    template <typename YYT>
    void* yyplace_ ()
    {
#if YY_CPLUSPLUS >= 201103L
      static_assert (sizeof (YYT) <= sizeof (yyroom_type), "no symbol has a type this large");
#else
      YY_USE (sizeof (char[sizeof (YYT) <= sizeof (yyroom_type) ? 1 : -1]));
#endif
@if asserts
      @API@_ASSERT (!yyheld_);
@end
      return &yyroom_;
    }

    template <typename YYT>
    YYT& yyhold_ (YYT* yyvalue)
    {
@if asserts
      yyheld_ = yynumber<YYT> ();
@end
@if !token_constructor
      yydestroy_ = &yydestroy_as_<YYT>;
@end
      return *yyvalue;
    }

#if YY_CPLUSPLUS < 201103L
    template <typename YYT>
    struct yydoomed_
    {
      ~yydoomed_ () { yyvariant->destroy<YYT> (); }
      self_type* yyvariant;
    };
#endif

    yyroom_type yyroom_;
@if asserts

    template <typename YYA, typename YYB> struct yysame_ { enum { yyis = 0 }; };
    template <typename YYA> struct yysame_<YYA, YYA> { enum { yyis = 1 }; };
    int yyheld_;
@end
@if !token_constructor

    template <typename YYT>
    static void yydestroy_as_ (self_type& yyvariant) { yyvariant.destroy<YYT> (); }
    void (*yydestroy_) (self_type&);
@end
  };
